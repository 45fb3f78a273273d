#include "src/devices/pipewire/link_watch.h"

#include <string_view>

namespace halfmoon {

void LinkWatch::start(const PipeWireConnection& connection, Listener listener,
                      std::function<void(std::uint32_t)> onOtherGone) {
    onOtherGone_ = std::move(onOtherGone);
    listener_ = std::move(listener);
    events_.version = PW_VERSION_REGISTRY_EVENTS;
    events_.global = [](void* user, std::uint32_t id, std::uint32_t /*permissions*/, const char* type,
                        std::uint32_t /*version*/, const spa_dict* properties) {
        if (std::string_view(type) == PW_TYPE_INTERFACE_Link) {
            auto& self = *static_cast<LinkWatch*>(user);
            self.links_[id] = {numberIn(properties, PW_KEY_LINK_OUTPUT_NODE),
                               numberIn(properties, PW_KEY_LINK_INPUT_NODE)};
            self.listener_(self.links_[id], true);
        }
    };
    events_.global_remove = [](void* user, std::uint32_t id) {
        auto& self = *static_cast<LinkWatch*>(user);
        if (const auto link = self.links_.extract(id)) {
            self.listener_(link.mapped(), false);
        } else if (self.onOtherGone_) {
            self.onOtherGone_(id);
        }
    };
    pw_registry* registry = pw_core_get_registry(connection.core(), PW_VERSION_REGISTRY, 0);
    pw_registry_add_listener(registry, &hook_, &events_, this);
}

} // namespace halfmoon
