/* For the Fortran modules, and not for programs.
 * Made by cbindgen: `make regenerate`. */

#ifndef SPRNG_NAMES_H
#define SPRNG_NAMES_H

#include <stdint.h>

/*
 A use that leaves the stream as it is.
 */
#define SPRNG_NAME_READ 0

/*
 A skip, or another use that prepares the stream.
 */
#define SPRNG_NAME_MOVE 1

/*
 A draw or a spawn.
 */
#define SPRNG_NAME_DRAW 2

/*
 The program gets the handle, and may draw from it or have another variable adopt it.
 */
#define SPRNG_NAME_LEND 3

/*
 What a variable holds. It starts as zeros.
 */
typedef struct sprng_name {
  /*
   To be used only while the record's first word is `key`, plus less than 4.
   */
  void *handle;
  /*
   NULL if memory ran out. Only a close then frees the handle.
   */
  const void *record;
  uint64_t key;
  /*
   The variable that opened the handle.
   */
  const void *home;
  /*
   Arguments of sprng_open, by which a copy can open an untouched stream again.
   */
  uint64_t generator_hash;
  uint64_t seed;
  uint64_t number;
  uint64_t nstreams;
} sprng_name;

#ifdef __cplusplus
extern "C" {
#endif /* __cplusplus */

/*
 Makes the variable the first name of a new stream, or of none if that is NULL.
 */
void sprng_name_hold(struct sprng_name *name, void *stream);

/*
 The same for a stream that sprng_open has just made from these arguments.
 */
void sprng_name_hold_opened(struct sprng_name *name,
                            void *stream,
                            const char *generator,
                            uint64_t seed,
                            uint64_t number,
                            uint64_t nstreams);

/*
 The same for a handle of the program's, which may have a name already.
 */
void sprng_name_adopt(struct sprng_name *name, void *stream);

/*
 The same for a new table.
 */
void sprng_name_hold_table(struct sprng_name *name, void *table);

/*
 The handle for one of the uses SPRNG_NAME_*, or NULL if it has been freed.
 */
void *sprng_name_use(const struct sprng_name *name, int purpose);

/*
 Brings a name up to date if its stream had to be opened again, so that later uses are quick.
 */
void sprng_name_refresh(struct sprng_name *name);

/*
 Frees a stream, unless that was done under another name.
 */
void sprng_name_close(struct sprng_name *name);

/*
 The same for a table.
 */
void sprng_name_free_table(struct sprng_name *name);

#ifdef __cplusplus
} /* extern "C" */
#endif /* __cplusplus */

#endif  /* SPRNG_NAMES_H */
