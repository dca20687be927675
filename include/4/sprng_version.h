// SPRNG 4 has the headers of 5, but the pmlcg streams and the packed bytes of 2.0.
#define SPRNG_CLASSES_VERSION 4
