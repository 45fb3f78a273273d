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

    /// `onOtherGone` hears of every other object that goes, such as a node.
    void start(const PipeWireConnection& connection, Listener listener,
               std::function<void(std::uint32_t id)> onOtherGone = {});

private:
    Listener listener_;
    std::function<void(std::uint32_t)> onOtherGone_;
    std::map<std::uint32_t, Link> links_;
    pw_registry_events events_{};
    spa_hook hook_{};
};

} // namespace halfmoon
