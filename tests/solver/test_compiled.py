import re
from importlib import import_module
from pathlib import Path

import patrolcube
from patrolcube.solver.compiled import cache_sources

ROOT = Path(patrolcube.__file__).parent
KERNEL_MODULES = {
    ".".join(path.relative_to(ROOT.parent).with_suffix("").parts)
    for path in ROOT.rglob("*.py")
    if re.search("^@kernel", path.read_text(encoding="utf-8"), re.MULTILINE)
}
SUPPORT = {f"patrolcube.solver.{name}" for name in ("arrays", "kernel_cache", "kernel_compiler")}


def test_a_kernels_cache_key_depends_only_on_kernel_modules():
    for name in KERNEL_MODULES:
        import_module(name)
        assert cache_sources(name) - KERNEL_MODULES == SUPPORT, name


def test_a_kernels_cache_key_covers_what_it_imports_indirectly():
    name = import_module("patrolcube.solver.search.best.local_search").__name__
    assert "patrolcube.solver.queueing.erlang" in cache_sources(name)
