//! Keys that take one item or several.

use std::borrow::Cow;
use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer, StrDeserializer};
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

/// A list that may be written as its only item.
#[derive(Clone, Debug)]
pub struct List<Item>(pub Vec<Item>);

impl<Item> Default for List<Item> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<Item> Deref for List<Item> {
    type Target = [Item];

    fn deref(&self) -> &[Item] {
        &self.0
    }
}

// An untagged enum would do the same, but would lose the message and the line of an inner error.
impl<'de, Item: Deserialize<'de>> Deserialize<'de> for List<Item> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(OneOrMany(PhantomData)).map(Self)
    }
}

struct OneOrMany<Item>(PhantomData<Item>);

impl<'de, Item: Deserialize<'de>> Visitor<'de> for OneOrMany<Item> {
    type Value = Vec<Item>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a string, a table or a list")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Self::Value, E> {
        Ok(vec![Item::deserialize(StrDeserializer::new(text))?])
    }

    fn visit_map<A: MapAccess<'de>>(self, map: A) -> Result<Self::Value, A::Error> {
        Ok(vec![Item::deserialize(MapAccessDeserializer::new(map))?])
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Self::Value, A::Error> {
        /// Going through a newtype lets a mistake point at its item rather than at the list.
        #[derive(serde::Deserialize)]
        struct Placed<Item>(Item);

        let items = Vec::<Placed<Item>>::deserialize(SeqAccessDeserializer::new(items))?;
        Ok(items.into_iter().map(|Placed(item)| item).collect())
    }
}

impl<Item: JsonSchema> JsonSchema for List<Item> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        format!("{}List", Item::schema_name()).into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let item = generator.subschema_for::<Item>();
        json_schema!({ "anyOf": [item, { "type": "array", "items": item }] })
    }
}
