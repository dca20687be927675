/* Enough of an operating system for one static program with one thread, on Bochs. What the program
 * writes goes to the printer's port. At its exit follow the watched functions that it never entered,
 * and its status. */
#include <asm/prctl.h>
#include <asm/unistd.h>
#include <elf.h>
#include <errno.h>
#include <stdint.h>

enum { STACK_TOP = 0x3F00000, HEAP = 0x4000000, MAPPINGS = 0xC000000, MEMORY_END = 0x20000000 };
enum { BREAKPOINT = 0xCC, JUMP = 0xE9 };

/* boot.S and sites.S define these. Each table ends with a null place. */
extern const char program[], enter_kernel[];
extern const struct detour { uint8_t *place, *copy; } detours[];
extern struct watch { uint8_t *place; uint64_t first_byte; } watches[];

static void to_port(uint16_t port, uint8_t byte) { __asm__ volatile("outb %0, %1" : : "a"(byte), "Nd"(port)); }

static void set_register(uint32_t number, uint64_t value) {
    __asm__ volatile("wrmsr" : : "c"(number), "a"((uint32_t)value), "d"((uint32_t)(value >> 32)));
}

static void copy(uint64_t to, const void *from, uint64_t length) {
    __asm__ volatile("rep movsb" : "+D"(to), "+S"(from), "+c"(length) : : "memory");
}

static void print_byte(char byte) {
    to_port(0x378, (uint8_t)byte);
    to_port(0x37A, 0x0D);
    to_port(0x37A, 0x0C);
}

static void print_line(const char *words, uint64_t number) {
    while (*words) print_byte(*words++);
    int shift = 60;
    while (shift > 0 && number >> shift == 0) shift -= 4;
    for (; shift >= 0; shift -= 4) print_byte("0123456789abcdef"[number >> shift & 15]);
    print_byte('\n');
}

static _Noreturn void finish(uint64_t status) {
    for (const struct watch *watch = watches; watch->place; watch++)
        if (*watch->place == BREAKPOINT) print_line("never entered ", (uint64_t)watch->place);
    print_line("exit ", status);
    for (;;)
        for (const char *letter = "Shutdown"; *letter; letter++) to_port(0x8900, (uint8_t)*letter);
}

/* Memory starts as zeros, and none is given out twice. */
int64_t system_call(uint64_t first, uint64_t second, uint64_t third, uint64_t number) {
    static uint64_t heap_end = HEAP, mappings_end = MAPPINGS;
    switch (number) {
    case __NR_write:
        for (uint64_t n = 0; n < third; n++) print_byte(((const char *)second)[n]);
        return (int64_t)third;
    case __NR_brk:
        if (first > heap_end && first <= MAPPINGS) heap_end = first;
        return (int64_t)heap_end;
    case __NR_mmap:
        second = (second + 4095) & ~4095ul;
        if (second > MEMORY_END - mappings_end) return -ENOMEM;
        mappings_end += second;
        return (int64_t)(mappings_end - second);
    /* The only file is the system's random source, which is always ready. */
    case __NR_openat: return 3;
    case __NR_poll: return 1;
    case __NR_read:
        for (uint64_t n = 0; n < third; n++) ((char *)second)[n] = (char)__builtin_ia32_rdtsc();
        return (int64_t)third;
    case __NR_arch_prctl:
        if (first != ARCH_SET_FS) return -EINVAL;
        set_register(0xC0000100, second);
        return 0;
    case __NR_close:
    case __NR_mprotect:
    case __NR_munmap: return 0;
    case __NR_exit_group: finish(first);
    default: return -ENOSYS;
    }
}

/* A watched function starts with a breakpoint, until it is first entered. */
struct interrupted { uint8_t *next; };

__attribute__((interrupt)) static void at_breakpoint(struct interrupted *state) {
    uint8_t *const place = --*(uint8_t *volatile *)&state->next;
    for (const struct watch *watch = watches; watch->place; watch++)
        if (watch->place == place) *place = (uint8_t)watch->first_byte;
}

/* Any other exception has no handler, and stops Bochs. */
static void handle_breakpoints(void) {
    static uint64_t gates[4][2];
    const uint64_t handler = (uint64_t)at_breakpoint;
    gates[3][0] = (handler & 0xFFFF) | 8 << 16 | 0x8Eul << 40 | handler >> 16 << 48;
    const struct __attribute__((packed)) { uint16_t last; void *first; } table = {sizeof gates - 1, gates};
    __asm__ volatile("lidt %0" : : "m"(table) : "memory");
}

_Noreturn void start_program(void) {
    const Elf64_Ehdr *header = (const void *)program;
    const Elf64_Phdr *segments = (const void *)(program + header->e_phoff);
    for (const Elf64_Phdr *each = segments; each < segments + header->e_phnum; each++)
        if (each->p_type == PT_LOAD) copy(each->p_vaddr, program + each->p_offset, each->p_filesz);

    for (const struct detour *detour = detours; detour->place; detour++) {
        const int32_t distance = (int32_t)(detour->copy - (detour->place + 5));
        *detour->place = JUMP;
        copy((uint64_t)detour->place + 1, &distance, sizeof distance);
    }
    for (struct watch *watch = watches; watch->place; watch++) watch->first_byte = *watch->place, *watch->place = BREAKPOINT;
    handle_breakpoints();
    set_register(0xC0000081, 8ul << 32);
    set_register(0xC0000082, (uint64_t)enter_kernel);

    /* One argument, no environment, and what the C library asks of Linux. */
    const uint64_t stack[] = {
        1, (uint64_t) "program", 0, 0,
        AT_PHDR, (uint64_t)segments, AT_PHNUM, header->e_phnum, AT_PAGESZ, 4096, AT_RANDOM, (uint64_t)program, AT_NULL, 0,
    };
    copy(STACK_TOP, stack, sizeof stack);
    __asm__ volatile("mov %0, %%rsp; xor %%edx, %%edx; jmp *%1" : : "i"(STACK_TOP), "a"(header->e_entry) : "memory");
    __builtin_unreachable();
}
