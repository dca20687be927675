"""The Spack recipe. It builds the checkout that it lies in."""

from pathlib import Path

from spack.package import (
    LibraryList,
    conflicts,
    depends_on,
    find_libraries,
    license,
    variant,
    version,
)

try:
    from spack_repo.builtin.build_systems.makefile import MakefilePackage
except ImportError:
    # Spack before 1.0 has the build systems itself.
    from spack.package import MakefilePackage


class SprngRs(MakefilePackage):
    """Parallel random numbers for Monte Carlo codes: a fast drop-in for SPRNG."""

    git = Path(__file__).resolve().parents[4].as_uri()

    license("(MIT OR Apache-2.0) AND BSD-3-Clause")

    version("main", branch="main")

    variant("command", default=True, description="Build the sprng command")

    depends_on("c", type="build")
    depends_on("rust@1.89:", type="build")
    depends_on("binutils", type="build", when="platform=linux")
    conflicts("platform=windows")

    @property
    def build_targets(self) -> list[str]:
        return ["COMMAND=" + ("yes" if self.spec.satisfies("+command") else "no")]

    @property
    def install_targets(self) -> list[str]:
        return ["install", f"PREFIX={self.prefix}", *self.build_targets]

    @property
    def libs(self) -> LibraryList:
        return find_libraries("libsprng", root=self.prefix.lib, recursive=False)
