// The version whose streams and packed bytes these headers give.
#define SPRNG_CLASSES_VERSION 5
