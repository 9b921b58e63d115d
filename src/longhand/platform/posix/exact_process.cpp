#include "longhand/platform/posix/exact_process.hpp"

#include "longhand/exact/pass/exact_pass.hpp"
#include "longhand/support/text.hpp"

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <dlfcn.h>
#include <fcntl.h>
#include <filesystem>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

namespace longhand {
#ifdef LONGHAND_HAS_GINAC
namespace {

using Patience = std::chrono::duration<double>;

/// How long the pass is waited for, and then all its answers together. Each is a little more than it allows itself.
/// The answers also get what the pass has left over, so the sum bounds the wait, and leaves time for a report in 5 s.
constexpr Patience patience_for_pass{seconds_for_exact_pass + 0.7};
constexpr Patience patience_for_answers{seconds_for_exact_questions + 0.5};

/// One end of a pair of sockets.
class SocketConversation : public Conversation {
public:
    explicit SocketConversation(int socket) : socket_(socket) { fcntl(socket, F_SETFD, FD_CLOEXEC); }
    SocketConversation(const SocketConversation&) = delete;
    SocketConversation& operator=(const SocketConversation&) = delete;
    ~SocketConversation() override { close(socket_); }

    void send(const Message& message) override {
        const std::string line = join(message, "\t") + "\n";
        for (std::string_view rest = line; !rest.empty();) {
            const ssize_t sent = ::send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
            if (sent < 0 && errno != EINTR) {
                return;
            }
            rest.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(sent, 0)));
        }
    }

    std::optional<Message> receive() override {
        std::array<char, 1 << 16> buffer;
        while (unread_.find('\n') == std::string::npos) {
            const ssize_t got = is_ready(socket_) ? read(socket_, buffer.data(), buffer.size()) : 0;
            if (got == 0 || (got < 0 && errno != EINTR)) {
                return {};
            }
            unread_.append(buffer.data(), static_cast<std::size_t>(std::max<ssize_t>(got, 0)));
        }
        const std::size_t end = unread_.find('\n');
        Message message = split(std::string_view(unread_).substr(0, end), '\t');
        unread_.erase(0, end + 1);
        return message;
    }

protected:
    /// Waits until there is something to read, or says that there will not be.
    virtual bool is_ready(int /*socket*/) { return true; }

private:
    int socket_;
    std::string unread_;
};

/// The program's end. It waits only so long, and stops the other process when it is done with it.
class ExactProcess : public SocketConversation {
public:
    ExactProcess(int socket, pid_t process) : SocketConversation(socket), process_(process) {}
    ~ExactProcess() override {
        kill(process_, SIGKILL);
        waitpid(process_, nullptr, 0);
    }

    std::optional<Message> receive() override {
        std::optional<Message> message = SocketConversation::receive();
        patience_ += message && (*message)[0] == verbs::finished ? patience_for_answers : Patience(0);
        return message;
    }

private:
    bool is_ready(int socket) override {
        pollfd waited_for{socket, POLLIN, 0};
        int ready = -1;
        while (ready < 0 && patience_.count() > 0) { // A signal ends the wait early.
            const auto start = std::chrono::steady_clock::now();
            ready = poll(&waited_for, 1, static_cast<int>(1000 * patience_.count()) + 1);
            patience_ -= std::chrono::steady_clock::now() - start;
        }
        return ready > 0;
    }

    pid_t process_;
    Patience patience_ = patience_for_pass;
};

std::filesystem::path own_program() {
    std::error_code failed;
    const std::filesystem::path path = std::filesystem::read_symlink("/proc/self/exe", failed);
    Dl_info own{};
    return failed && dladdr(&patience_for_pass, &own) != 0 ? std::filesystem::canonical(own.dli_fname, failed) : path;
}

/// Longhand's own programs have the module in `lib/longhand/`, beside their folder. Those of another project are linked
/// with that folder among the ones to search.
Algebra* load_ginac_module() {
    const std::filesystem::path name = "longhand-ginac.so";
    const std::filesystem::path prefix = own_program().parent_path().parent_path();
    for (const std::filesystem::path& path : {prefix.empty() ? name : prefix / "lib/longhand" / name, name}) {
        void* module = dlopen(path.c_str(), RTLD_LAZY);
        if (void* entry = module == nullptr ? nullptr : dlsym(module, "longhand_algebra_1")) {
            return reinterpret_cast<decltype(&longhand_algebra_1)>(entry)();
        }
    }
    return nullptr;
}

/// The whole life of the other process. It must never return into the copy of the program that it is.
[[noreturn]] void be_exact_process(const SolvedProblem& solved, int socket) {
    close(STDOUT_FILENO);
    close(STDERR_FILENO);
    try {
        SocketConversation line(socket);
        if (Algebra* algebra = load_ginac_module()) {
            run_exact_pass(solved, *algebra, line);
        } else {
            line.send({verbs::unavailable});
        }
    } catch (...) {
        _exit(1);
    }
    _exit(0);
}

std::unique_ptr<Conversation> start_exact_process(const SolvedProblem& solved) {
    std::array<int, 2> sockets{};
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, sockets.data()) != 0) {
        return nullptr;
    }
    const pid_t process = fork();
    close(sockets[process == 0 ? 0 : 1]);
    if (process == 0) {
        be_exact_process(solved, sockets[1]);
    }
    if (process < 0) {
        close(sockets[0]);
        return nullptr;
    }
    return std::make_unique<ExactProcess>(sockets[0], process);
}

} // namespace

void offer_exact_process() {
    if (std::getenv("LONGHAND_NO_GINAC") == nullptr) {
        offer_exact_pass(start_exact_process);
    }
}
#else
void offer_exact_process() {}
#endif
} // namespace longhand
