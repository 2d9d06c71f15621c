"""What a release holds, and how a checkout gets its own. Runs on a user's bare Python 3.8."""
