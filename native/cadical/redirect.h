// Sends a shared library's calls of a function to another one, as the linker's --wrap does for a
// static library.
//
// A shared library calls through a table of addresses, which the loader fills as its relocations
// say. Defining the function ourselves would not do: the loader prefers the C library's.

#pragma once

#include <link.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstring>

class SharedLibrary {
 public:
  // Finds the loaded library that holds this address.
  explicit SharedLibrary(const void *inside) : inside_(reinterpret_cast<uintptr_t>(inside)) {
    dl_iterate_phdr(Visit, this);
  }

  // Returns whether the library calls that function through its table, and now calls the other.
  bool Redirect(const char *name, void *replacement) const {
    const auto *symbols = reinterpret_cast<const ElfW(Sym) *>(Address(DT_SYMTAB));
    const auto *names = reinterpret_cast<const char *>(Address(DT_STRTAB));
    const bool plt_has_addends = Value(DT_PLTREL) == DT_RELA;
    const Table tables[] = {
        {Address(DT_RELA), Value(DT_RELASZ), sizeof(ElfW(Rela))},
        {Address(DT_REL), Value(DT_RELSZ), sizeof(ElfW(Rel))},
        {Address(DT_JMPREL), Value(DT_PLTRELSZ),
         plt_has_addends ? sizeof(ElfW(Rela)) : sizeof(ElfW(Rel))},
    };
    bool found = false;
    for (const Table &table : tables) {
      for (uintptr_t at = table.start; at < table.start + table.size; at += table.stride) {
        // Both kinds of relocation start alike.
        const auto *relocation = reinterpret_cast<const ElfW(Rel) *>(at);
        const size_t symbol = relocation->r_info >> (sizeof(void *) == 8 ? 32 : 8);
        if (strcmp(names + symbols[symbol].st_name, name) != 0) continue;
        if (!Store(base_ + relocation->r_offset, replacement)) return false;
        found = true;
      }
    }
    return found;
  }

 private:
  struct Table {
    uintptr_t start, size, stride;
  };

  static int Visit(dl_phdr_info *info, size_t, void *data) {
    auto *self = static_cast<SharedLibrary *>(data);
    SharedLibrary seen = *self;
    bool holds = false;
    seen.base_ = info->dlpi_addr;
    for (int i = 0; i < info->dlpi_phnum; i++) {
      const ElfW(Phdr) &segment = info->dlpi_phdr[i];
      const uintptr_t start = seen.base_ + segment.p_vaddr, end = start + segment.p_memsz;
      if (segment.p_type == PT_LOAD) {
        holds |= start <= self->inside_ && self->inside_ < end;
      } else if (segment.p_type == PT_DYNAMIC) {
        seen.dynamic_ = reinterpret_cast<const ElfW(Dyn) *>(start);
      } else if (segment.p_type == PT_GNU_RELRO) {
        seen.sealed_start_ = Page(start);
        seen.sealed_end_ = Page(end);
      }
    }
    if (holds) *self = seen;
    return holds;
  }

  static uintptr_t Page(uintptr_t address) { return address - address % sysconf(_SC_PAGESIZE); }

  // Returns an entry of the dynamic section, or 0 if there is none.
  uintptr_t Value(int tag) const {
    for (const ElfW(Dyn) *entry = dynamic_; entry != nullptr && entry->d_tag != DT_NULL; entry++) {
      if (entry->d_tag == tag) return entry->d_un.d_val;
    }
    return 0;
  }

  // Some loaders have added the base to such an entry, and some have not.
  uintptr_t Address(int tag) const {
    const uintptr_t value = Value(tag);
    return value < base_ ? base_ + value : value;
  }

  bool Store(uintptr_t slot, void *address) const {
    void *page = reinterpret_cast<void *>(Page(slot));
    const bool sealed = sealed_start_ <= slot && slot < sealed_end_;
    if (sealed && mprotect(page, 1, PROT_READ | PROT_WRITE) != 0) return false;
    *reinterpret_cast<void **>(slot) = address;
    return !sealed || mprotect(page, 1, PROT_READ) == 0;
  }

  uintptr_t inside_;
  uintptr_t base_ = 0;
  const ElfW(Dyn) *dynamic_ = nullptr;
  uintptr_t sealed_start_ = 0, sealed_end_ = 0;  // The pages that the loader made read-only.
};
