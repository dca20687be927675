/* Saves and loads that the file system refuses. Root may do anything, so it runs them as another user. */
#define _DEFAULT_SOURCE
#include <errno.h>
#include <glob.h>
#include <grp.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <sprng_stream.h>

#include "../check.h"

enum { USER = 61001, OWN_GROUP = 61002, SHARED_GROUP = 61003, STRANGER = 61004 };
static int file_error, directory_error;

/* Takes the place of the C library's. */
int fsync(int descriptor) {
    struct stat about;
    REQUIRE(!fstat(descriptor, &about));
    errno = S_ISDIR(about.st_mode) ? directory_error : file_error;
    return errno ? -1 : (int)syscall(SYS_fsync, descriptor);
}

static sprng_status save(const char *path, char mark) { return sprng_save(path, NULL, 0, &mark, 1); }

/* The file's mark, or minus the status. */
static int load(const char *path) {
    sprng_stream **streams;
    size_t count, length;
    void *data;
    sprng_status status = sprng_load(path, &streams, &count, &data, &length);
    if (status) return -status;
    int mark = *(char *)data;
    free(streams);
    free(data);
    return mark;
}

static int has_owners(const char *path, uid_t user, gid_t group, mode_t mode) {
    struct stat about;
    REQUIRE(!stat(path, &about));
    return about.st_uid == user && about.st_gid == group && (about.st_mode & 0777) == mode;
}

static void failed_syncs(void) {
    REQUIRE(!save("job", 'a'));
    file_error = EIO;
    REQUIRE(save("job", 'b') == SPRNG_ERROR_SYSTEM && load("job") == 'a');
    file_error = 0, directory_error = EIO;
    REQUIRE(save("job", 'c') == SPRNG_ERROR_SYSTEM && strstr(sprng_last_error(), "directory"));
    directory_error = ENOSPC;
    REQUIRE(save("job", 'c') == SPRNG_ERROR_SYSTEM && load("job") == 'c');
    directory_error = EINVAL;
    REQUIRE(!save("job", 'd') && load("job") == 'd');
    directory_error = 0;
}

static void read_only(void) {
    REQUIRE(!save("kept", 'a') && !chmod("kept", 0444) && !symlink("kept", "link"));
    REQUIRE(save("kept", 'b') == SPRNG_ERROR_SYSTEM && strstr(sprng_last_error(), "read-only"));
    REQUIRE(save("link", 'b') == SPRNG_ERROR_SYSTEM && load("kept") == 'a');
    REQUIRE(!unlink("kept") && !unlink("link"));
}

static void give(const char *path, uid_t user, gid_t group, mode_t mode) {
    REQUIRE(!save(path, 'a') && !chown(path, user, group) && !chmod(path, mode));
}

/* Ends as USER. */
static void other_owners(void) {
    give("theirs", STRANGER, STRANGER, 0644);
    REQUIRE(!save("theirs", 'b') && has_owners("theirs", STRANGER, STRANGER, 0644));
    give("shared", STRANGER, SHARED_GROUP, 0660);
    give("left", USER, STRANGER, 0640);
    REQUIRE(!chmod(".", 0777) && !setgroups(1, &(gid_t){SHARED_GROUP}));
    REQUIRE(!setgid(OWN_GROUP) && !setuid(USER));

    REQUIRE(save("theirs", 'c') == SPRNG_ERROR_SYSTEM && load("theirs") == 'b');
    REQUIRE(!save("shared", 'c') && has_owners("shared", USER, SHARED_GROUP, 0660));
    REQUIRE(!save("left", 'c') && has_owners("left", USER, OWN_GROUP, 0640));
}

static int fails(const char *path, sprng_status status, int cause) {
    errno = cause == ENOENT ? 0 : ENOENT;
    return load(path) == -status && errno == cause && sprng_file_was_absent() == (cause == ENOENT);
}

static void absent_or_unreadable(void) {
    REQUIRE(!mkdir("box", 0300) && !save("box/job", 'a') && !save("secret", 'a') && !save("cut", 'a'));
    REQUIRE(!chmod("box", 0) && !chmod("secret", 0) && !truncate("cut", 7));
    REQUIRE(fails("none", SPRNG_ERROR_SYSTEM, ENOENT) && fails("secret", SPRNG_ERROR_SYSTEM, EACCES));
    REQUIRE(fails("box/job", SPRNG_ERROR_SYSTEM, EACCES) && fails(".", SPRNG_ERROR_SYSTEM, EISDIR));
    REQUIRE(fails("cut", SPRNG_ERROR_CHECKPOINT, EINVAL) && fails(NULL, SPRNG_ERROR_ARGUMENT, EINVAL));
    REQUIRE(fails("none/job", SPRNG_ERROR_SYSTEM, ENOENT));
    REQUIRE(!chmod("box", 0700) && load("box/job") == 'a' && !sprng_file_was_absent());
}

int main(void) {
    failed_syncs();
    read_only();
    if (geteuid() == 0) other_owners();
    read_only();
    absent_or_unreadable();
    glob_t left;
    REQUIRE(glob("*.partial", 0, NULL, &left) == GLOB_NOMATCH);
    return 0;
}
