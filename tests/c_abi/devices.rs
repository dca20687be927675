//! The headers and modules that need no library, as device code. Only OpenCL and clang's offload have
//! a device here. The other programs are linked for NVIDIA and run on the host, or are only compiled.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::common::source;
use crate::draws::{SHORT, follower, gives_the_bits};
use crate::particles::{STRICT, compile};
use crate::sandbox::{Run, dependency, scratch, tool};

/// An OpenCL program, on PoCL, with a cache of its own.
pub fn on_pocl(program: &Path) -> Command {
    let mut command = Command::new(program);
    command.env("OCL_ICD_VENDORS", dependency("/etc/OpenCL/vendors/pocl.icd"));
    command.env("POCL_CACHE_DIR", program.with_file_name("cache"));
    command
}

fn includes() -> [String; 2] {
    ["include", "tests/c/draws"].map(|folder| format!("-I{}", source(folder).display()))
}

#[test]
#[ignore = "`make test-all` runs it"]
fn opencl_gives_the_hosts_bits() {
    let directory = scratch();
    let program = follower(
        directory.path(),
        &format!("gcc -DON_OPENCL -Wl,--no-as-needed -lOpenCL {STRICT}"),
    );
    let options =
        format!("{} -Werror -cl-fp32-correctly-rounded-divide-sqrt", includes().join(" "));
    gives_the_bits(on_pocl(&program).env("KERNEL_OPTIONS", options), &SHORT);
}

#[test]
#[ignore = "`make test-all` runs it"]
fn opencl_compiles_in_every_version_and_with_no_doubles() {
    let (directory, kernel) = (scratch(), [source("tests/c/draws/kernel.cl")]);
    for version in ["CL1.2", "CL2.0", "CL3.0"] {
        for (switch, has_doubles) in [("+all", true), ("-cl_khr_fp64,-__opencl_c_fp64", false)] {
            let command = format!(
                "clang-19 -cl-std={version} -target spir64 -Xclang -cl-ext={switch} -O0 -S -emit-llvm -Wall -Wextra -Werror"
            );
            let code = fs::read_to_string(compile(directory.path(), &command, &kernel)).unwrap();
            assert!(
                code.contains("@advance_floats") && code.contains("double") == has_doubles,
                "{command}"
            );
        }
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn clangs_offload_gives_the_hosts_bits() {
    let flags = format!(
        "-O2 -march=native -fopenmp -fopenmp-targets=x86_64-pc-linux-gnu -Wl,-rpath,/usr/lib/llvm-19/lib {STRICT}"
    );
    let on_device = |program| {
        let mut command = Command::new(program);
        command
            .env("OMP_TARGET_OFFLOAD", "MANDATORY")
            .env("OMP_NUM_THREADS", "1")
            .env("OMP_NUM_TEAMS", "1");
        command
    };
    let directory = scratch();
    gives_the_bits(
        &mut on_device(follower(directory.path(), &format!("clang-19 {flags}"))),
        &SHORT,
    );
    let class = [source("tests/c/draws/class_on_device.cpp")];
    on_device(compile(directory.path(), &format!("clang++-19 {flags}"), &class)).succeed();
}

/// The link fails unless the device's code is whole.
fn links_for_nvidia(model: &str) {
    for level in ["-O0", "-O2"] {
        let flags = format!(
            "{level} {model} -foffload=nvptx-none -fcf-protection=none -fno-stack-protector -no-pie"
        );
        let directory = scratch();
        let class = [source("tests/c/draws/class_on_device.cpp")];
        let has_device_code = |program: &Path| {
            let bytes = fs::read(program).unwrap();
            assert!(String::from_utf8_lossy(&bytes).contains(".entry "), "{program:?}");
            let mut command = Command::new(program);
            command.env("OMP_NUM_THREADS", "1");
            command
        };
        has_device_code(&compile(directory.path(), &format!("g++ {flags} {STRICT}"), &class))
            .succeed();
        for compiler in
            [format!("gcc {STRICT}"), "gfortran -std=f2008 -Wall -Wextra -Werror".into()]
        {
            let program = follower(directory.path(), &format!("{compiler} {flags}"));
            gives_the_bits(&mut has_device_code(&program), &SHORT);
        }
    }
}

#[test]
#[ignore = "`make test-all` runs it"]
fn openmp_links_for_nvidia() {
    links_for_nvidia("-fopenmp");
}

/// Where gcc has an offloading compiler, marked functions would bring it into every link.
#[test]
#[ignore = "`make test-all` runs it"]
fn a_program_that_offloads_nothing_gets_no_device_code() {
    let directory = scratch();
    let file = [source("tests/c/draws/bad_parameters.c")];
    let program = fs::read(compile(directory.path(), "gcc -fopenmp", &file)).unwrap();
    assert!(!String::from_utf8_lossy(&program).contains("GOMP_offload"));
}

#[test]
#[ignore = "`make test-all` runs it"]
fn openacc_links_for_nvidia() {
    links_for_nvidia("-fopenacc");
}

#[test]
#[ignore = "`make test-all` runs it"]
fn clang_compiles_a_kernel_for_cuda_and_hip() {
    for (language, gpu, entry) in
        [("cuda --cuda-path=.", "sm_70", ".entry live"), ("hip", "gfx908", ".amdhsa_kernel live")]
    {
        let command = format!(
            "clang++-19 -x {language} --cuda-gpu-arch={gpu} --cuda-device-only -nogpuinc -nogpulib \
             -ffreestanding -S -O2 -Wall -Wextra -Werror"
        );
        let directory = scratch();
        let assembly = compile(directory.path(), &command, &[source("tests/c/draws/kernel.cu")]);
        let assembly = fs::read_to_string(assembly).unwrap();
        assert!(assembly.contains(entry) && !assembly.contains(".extern"), "{language}");
    }
}

#[test]
#[ignore = "`make test-nvcc` runs it"]
fn nvcc_and_nvrtc_compile_a_kernel() {
    let (directory, toolkit) =
        (scratch(), tool("nvidia/targets/x86_64-linux").display().to_string());
    let nvcc = std::env::var("NVCC").unwrap_or(tool("nvidia/bin/nvcc").display().to_string());
    let command = format!("{nvcc} -Werror all-warnings -I{toolkit}/include -c");
    compile(directory.path(), &command, &[source("tests/c/draws/kernel.cu")]);

    let files = [source("tests/c/draws/nvrtc.c"), "-lnvrtc".into()];
    let command =
        format!("gcc -isystem {toolkit}/include -L{toolkit}/lib -Wl,-rpath,{toolkit}/lib {STRICT}");
    Command::new(compile(directory.path(), &command, &files))
        .args(includes())
        .arg("-arch=sm_80")
        .succeed();
}
