// A library to preload into a program under test. It counts the program's steps, which are its calls that
// change a file under $SYNTAGMA_FAULT_FOLDER, and at step $SYNTAGMA_FAULT_STEP brings about $SYNTAGMA_FAULT:
//
//     kill   the program is killed, in a write after half of its bytes
//     stop   it is stopped, until it gets SIGCONT
//     full   that write and all later ones fail for lack of space
//     count  nothing, but each step is told on standard error
#include <dlfcn.h>
#include <sys/types.h>

#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <string>

namespace {

std::string_view setting(const char* name)
{
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

std::string pathOf(int descriptor)
{
    std::error_code ignored;
    return std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(descriptor), ignored);
}

/// Counts a step if the path is watched, and returns the fault that is due at it, if any.
std::string_view faultAt(const char* call, const std::string& path)
{
    static std::atomic<long> steps = 0;
    const std::string_view fault = setting("SYNTAGMA_FAULT");
    if (fault.empty() || !path.starts_with(setting("SYNTAGMA_FAULT_FOLDER"))) {
        return {};
    }
    const long step = steps++;
    if (fault == "count") {
        std::fprintf(stderr, "step: %s %s\n", call, path.c_str());
        return {};
    }
    const long chosen = std::atol(setting("SYNTAGMA_FAULT_STEP").data());
    return step == chosen || (step > chosen && fault == "full") ? fault : std::string_view();
}

void interrupt(std::string_view fault)
{
    if (fault == "kill" || fault == "stop") {
        std::raise(fault == "kill" ? SIGKILL : SIGSTOP);
    }
}

template <typename Result, typename... Arguments>
Result callOriginal(const char* name, Arguments... arguments)
{
    return reinterpret_cast<Result (*)(Arguments...)>(dlsym(RTLD_NEXT, name))(arguments...);
}

template <typename... Offset>
ssize_t writeStep(const char* name, int descriptor, const void* bytes, size_t size, Offset... offset)
{
    const std::string_view fault = faultAt(name, pathOf(descriptor));
    if (fault == "full") {
        errno = ENOSPC;
        return -1;
    }
    if (fault == "kill") {
        callOriginal<ssize_t>(name, descriptor, bytes, size / 2, offset...);
    }
    interrupt(fault);
    return callOriginal<ssize_t>(name, descriptor, bytes, size, offset...);
}

/// One that takes no space.
template <typename... Arguments>
int otherStep(const char* name, const std::string& path, Arguments... arguments)
{
    interrupt(faultAt(name, path));
    return callOriginal<int>(name, arguments...);
}

} // namespace

// The calls by which SQLite and Qt change files.
extern "C" {

ssize_t write(int descriptor, const void* bytes, size_t size)
{
    return writeStep("write", descriptor, bytes, size);
}

ssize_t pwrite64(int descriptor, const void* bytes, size_t size, off64_t offset)
{
    return writeStep("pwrite64", descriptor, bytes, size, offset);
}

int fdatasync(int descriptor)
{
    return otherStep("fdatasync", pathOf(descriptor), descriptor);
}

int ftruncate64(int descriptor, off64_t size) noexcept
{
    return otherStep("ftruncate64", pathOf(descriptor), descriptor, size);
}

int unlink(const char* path) noexcept
{
    return otherStep("unlink", path, path);
}

int renameat2(int fromFolder, const char* from, int toFolder, const char* to, unsigned flags) noexcept
{
    return otherStep("renameat2", to, fromFolder, from, toFolder, to, flags);
}
}
