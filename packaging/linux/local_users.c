#include <nss.h>

/* Where HOME is unset, the user's home is looked up. A static glibc would load the host's modules
   for that, which can crash it, so it is held to /etc/passwd. */
__attribute__((constructor)) static void look_up_users_in_files(void) {
    __nss_configure_lookup("passwd", "files");
}
