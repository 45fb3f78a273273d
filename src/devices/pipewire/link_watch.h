#pragma once

#include "src/devices/pipewire/connection.h"

#include <functional>
#include <map>

namespace halfmoon {

/// Tells of each link between two of PipeWire's nodes that is made or taken away. It calls on the connection's thread,
/// and must be started with the connection's lock held, and outlive the connection.
class LinkWatch {
public:
    struct Link {
        std::uint32_t fromNode, toNode;
    };
    using Listener = std::function<void(const Link&, bool isMade)>;

    void start(const PipeWireConnection& connection, Listener listener);

private:
    Listener listener_;
    std::map<std::uint32_t, Link> links_;
    pw_registry_events events_{};
    spa_hook hook_{};
};

} // namespace halfmoon
