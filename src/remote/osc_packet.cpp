#include "src/remote/osc_packet.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/input_error.h"

#include <arpa/inet.h>
#include <fmt/format.h>
#include <lo/lo.h>

#include <cmath>
#include <cstring>
#include <memory>

namespace halfmoon {
namespace {

constexpr std::string_view kBundleMark("#bundle\0", 8);
constexpr std::size_t kBundleHeadBytes = 16;
constexpr int kDeepestBundle = 8;

auto owned(lo_message message) {
    return std::unique_ptr<std::remove_pointer_t<lo_message>, decltype(&lo_message_free)>(message, lo_message_free);
}

template <typename Number>
double numberAt(const void* bytes) {
    // A packet aligns its arguments to four bytes only.
    Number number{};
    std::memcpy(&number, bytes, sizeof number);
    if (!std::isfinite(static_cast<double>(number))) {
        throw InputError("a value is not a finite number");
    }
    return static_cast<double>(number);
}

OscMessage::Argument argumentOf(char type, const void* bytes) {
    switch (type) {
    case LO_FLOAT:
        return numberAt<float>(bytes);
    case LO_DOUBLE:
        return numberAt<double>(bytes);
    case LO_INT32:
        return numberAt<std::int32_t>(bytes);
    case LO_INT64:
        return numberAt<std::int64_t>(bytes);
    case LO_TRUE:
    case LO_INFINITUM:
        return 1.0;
    case LO_FALSE:
        return 0.0;
    case LO_STRING:
    case LO_SYMBOL:
        return decodeText(static_cast<const char*>(bytes));
    default:
        throw InputError(fmt::format("a value of the type '{}' cannot be used; send a number or a string", type));
    }
}

OscMessage readMessage(std::span<const char> packet) {
    std::vector<char> bytes(packet.begin(), packet.end());
    const auto parsed = owned(bytes.empty() ? nullptr : lo_message_deserialise(bytes.data(), bytes.size(), nullptr));
    if (!parsed || bytes.front() != '/') {
        throw InputError("this is not an OSC message");
    }
    OscMessage message{decodeText(bytes.data())};
    const std::string_view types = lo_message_get_types(parsed.get());
    for (std::size_t index = 0; index < types.size(); ++index) {
        message.arguments.push_back(argumentOf(types[index], lo_message_get_argv(parsed.get())[index]));
    }
    return message;
}

// liblo opens bundles only inside a server of its own, which listens on every network and cannot be told otherwise.
void readPacket(std::span<const char> packet, int depth, std::vector<OscMessage>& messages) {
    if (!std::string_view(packet.data(), packet.size()).starts_with(kBundleMark)) {
        messages.push_back(readMessage(packet));
        return;
    }
    if (packet.size() < kBundleHeadBytes || depth == kDeepestBundle) {
        throw InputError("the bundle is cut short, or lies within too many others");
    }
    for (packet = packet.subspan(kBundleHeadBytes); !packet.empty();) {
        std::uint32_t sizeField = 0;
        std::memcpy(&sizeField, packet.data(), std::min(sizeof sizeField, packet.size()));
        const std::size_t size = ntohl(sizeField);
        if (packet.size() < sizeof sizeField || size > packet.size() - sizeof sizeField) {
            throw InputError("the bundle is cut short");
        }
        readPacket(packet.subspan(sizeof sizeField, size), depth + 1, messages);
        packet = packet.subspan(sizeof sizeField + size);
    }
}

} // namespace

std::vector<OscMessage> readOscPacket(std::span<const char> packet) {
    std::vector<OscMessage> messages;
    readPacket(packet, 0, messages);
    return messages;
}

std::string oscPacketOf(const OscMessage& message) {
    const auto built = owned(lo_message_new());
    for (const OscMessage::Argument& argument : message.arguments) {
        if (const auto* text = std::get_if<std::string>(&argument)) {
            lo_message_add_string(built.get(), text->c_str());
        } else {
            lo_message_add_float(built.get(), static_cast<float>(std::get<double>(argument)));
        }
    }
    std::string packet(lo_message_length(built.get(), message.address.c_str()), '\0');
    lo_message_serialise(built.get(), message.address.c_str(), packet.data(), nullptr);
    return packet;
}

} // namespace halfmoon
