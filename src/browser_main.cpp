// The functions that the page's Worker calls: see web/page/worker.ts.

#include "longhand/browser/workbench.hpp"

namespace {

longhand::Workbench workbench;
std::string inbox;
std::string reply;

} // namespace

extern "C" {

/// Makes room for so many bytes, which the caller writes there before it calls one of the other two.
char* longhand_inbox(std::size_t size) {
    inbox.assign(size, '\0');
    return inbox.data();
}

/// Takes a file: its name, a zero byte, and its bytes.
void longhand_hold() {
    const std::string name = inbox.substr(0, inbox.find('\0'));
    workbench.hold(name, std::move(inbox.erase(0, name.size() + 1)));
}

/// Takes a request. The reply ends with a zero byte, and lasts until the next.
const char* longhand_answer() {
    reply = workbench.answer(inbox);
    return reply.c_str();
}
}
