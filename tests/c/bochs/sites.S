/* Tables of the places in the program that the kernel alters. The test lists them in sites.inc.
 *
 * Bochs 2.7 misrounds an unsigned integer whose top bit is set, as it converts one to floating point:
 * it drops the last bit, which can break a tie. So each such instruction becomes a jump to a copy,
 * whose operand has that bit in the next place too. A real CPU rounds both operands alike. */

    .data
    .balign 64
operand: .skip 64
source:  .quad 0
saved:   .quad 0

/* Copies a vector from `source` to `operand`, and changes no register or flag. */
    .macro define_copy bits, register
copy_\bits:
    pushfq
    push %rax
    push %rcx
    push %rsi
    mov source, %rsi
    mov $(64 - \bits / 8), %ecx
1:  mov (%rsi,%rcx), \register
    test \register, \register
    jns 2f
    test $1, %al
    jz 2f
    or $2, %al
2:  mov \register, operand(%rcx)
    sub $(\bits / 8), %ecx
    jns 1b
    pop %rsi
    pop %rcx
    pop %rax
    popfq
    ret
    .endm

    .text
    define_copy 32, %eax
    define_copy 64, %rax

    .macro from_register move, register
    \move \register, operand
    movq $operand, source
    .endm

    .macro from_memory place:vararg
    mov %rax, saved
    lea \place, %rax
    mov %rax, source
    mov saved, %rax
    .endm

    .macro detour address
    .pushsection .sites.detours, "a"
    .quad \address, 1f
    .popsection
1:
    .endm

    .macro convert bits, next, instruction:vararg
    lea -128(%rsp), %rsp
    call copy_\bits
    lea 128(%rsp), %rsp
    \instruction
    jmp \next
    .endm

    .macro watch address
    .pushsection .sites.watches, "aw"
    .quad \address, 0
    .popsection
    .endm

    .globl detours, watches
    .section .sites.detours, "a"
    .balign 8
detours:
    .section .sites.watches, "aw"
    .balign 8
watches:

    .text
#include "sites.inc"

    .section .sites.detours
    .quad 0, 0
    .section .sites.watches
    .quad 0, 0
