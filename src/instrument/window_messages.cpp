#include "src/instrument/window_messages.h"

#include <cstring>

namespace halfmoon {
namespace {

struct MessageHead {
    WindowMessage::Kind kind;
    std::int32_t console;
    std::uint64_t payloadBytes;
};

} // namespace

WindowMessage WindowMessage::ofEvents(std::span<const Event> events, int console) {
    return {Kind::events, {reinterpret_cast<const char*>(events.data()), events.size_bytes()}, console};
}

std::vector<Event> WindowMessage::events() const {
    std::vector<Event> all(payload.size() / sizeof(Event));
    payload.copy(reinterpret_cast<char*>(all.data()), all.size() * sizeof(Event));
    return all;
}

std::string WindowMessage::bytes() const {
    const MessageHead head{kind, console, payload.size()};
    return std::string(reinterpret_cast<const char*>(&head), sizeof(head)) + payload;
}

std::optional<WindowMessage> WindowMessage::takeFrom(std::string& received) {
    MessageHead head{};
    if (received.size() < sizeof(head)) {
        return std::nullopt;
    }
    std::memcpy(&head, received.data(), sizeof(head));
    if (received.size() - sizeof(head) < head.payloadBytes) {
        return std::nullopt;
    }
    WindowMessage message{head.kind, received.substr(sizeof(head), head.payloadBytes), head.console};
    received.erase(0, sizeof(head) + head.payloadBytes);
    return message;
}

} // namespace halfmoon
