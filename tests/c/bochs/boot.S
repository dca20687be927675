/* The boot sector. It enters 64-bit mode with AVX-512 on, reads the rest of the disk into memory,
 * and starts the kernel. */
    .section .boot, "ax"
    .code16
    cli
    xor %ax, %ax
    mov %ax, %ds
    mov %ax, %es
    in $0x92, %al                   /* Memory above 1 MiB */
    or $2, %al
    out %al, $0x92

    /* Page tables at 0x1000, 0x2000 and 0x3000 map the first GiB to itself, in pages of 2 MiB. */
    mov $0x1000, %di
    mov $0x1800, %cx
    xor %ax, %ax
    cld
    rep stosw
    movl $0x2003, 0x1000
    movl $0x3003, 0x2000
    mov $0x3000, %di
    mov $0x83, %eax
    mov $512, %cx
1:  mov %eax, (%di)
    add $0x200000, %eax
    add $8, %di
    loop 1b

    mov $0x40620, %eax              /* Wide page entries, SSE and XSAVE */
    mov %eax, %cr4
    mov $0x1000, %eax
    mov %eax, %cr3
    mov $0xC0000080, %ecx           /* 64-bit mode and SYSCALL */
    rdmsr
    or $0x101, %eax
    wrmsr
    lgdt segments_place
    mov $0x80000033, %eax           /* Paging and the floating-point unit */
    mov %eax, %cr0
    ljmp $8, $wide

    .code64
wide:
    mov $16, %ax
    mov %ax, %ds
    mov %ax, %es
    mov %ax, %ss
    xor %ecx, %ecx
    xor %edx, %edx
    mov $0xE7, %eax                 /* The registers of x87, SSE, AVX and AVX-512 */
    xsetbv
    fninit

    .macro tell_disk port, byte
    mov $\port, %dx
    mov \byte, %al
    out %al, %dx
    .endm

    mov $image_start, %edi
    mov $1, %ebx
2:  tell_disk 0x1F2, $1             /* One sector */
    tell_disk 0x1F3, %bl            /* Its number */
    tell_disk 0x1F4, %bh
    tell_disk 0x1F5, $0
    tell_disk 0x1F6, $0xE0
    tell_disk 0x1F7, $0x20          /* Read */
3:  in %dx, %al
    and $0x88, %al
    cmp $8, %al                     /* Not busy, and has data */
    jne 3b
    mov $0x1F0, %dx
    mov $256, %ecx
    rep insw
    inc %ebx
    cmp $image_end, %edi
    jb 2b

    mov $image_start, %esp
    call start_program

    .balign 8
segments:
    .quad 0, 0x00209A0000000000, 0x0000920000000000
segments_place:
    .word 23
    .long segments
    .org 510
    .word 0xAA55

/* The program's SYSCALL arrives here. It expects its registers and the 128 bytes below its stack
 * pointer to be left alone. */
    .text
    .globl enter_kernel
enter_kernel:
    lea -128(%rsp), %rsp
    .irp register, rcx, rdi, rsi, rdx, r8, r9, r10
    push %\register
    .endr
    mov %rax, %rcx
    call system_call
    .irp register, r10, r9, r8, rdx, rsi, rdi, rcx
    pop %\register
    .endr
    lea 128(%rsp), %rsp
    jmp *%rcx

    .section .rodata
    .balign 8
    .globl program
program:
    .incbin "program"
