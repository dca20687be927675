/* The disk: a boot sector, and then the image that it loads, well above the program's own addresses. */
OUTPUT_FORMAT(binary)
SECTIONS {
    .boot 0x7C00 : { *(.boot) }
    .image 0x2000000 : AT(0x7E00) {
        image_start = .;
        *(.text*) *(.rodata*) *(.data*) *(.bss*) *(.sites*)
        image_end = .;
    }
    /DISCARD/ : { *(*) }
}
