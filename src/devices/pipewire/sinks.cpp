#include "src/devices/pipewire/sinks.h"

#include "src/devices/pipewire/connection.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <pipewire/extensions/metadata.h>

#include <map>
#include <mutex>

namespace halfmoon {
namespace {

/// What the server says of its sinks, their ports, and the user's choice among them.
class SinkSurvey {
public:
    SinkSurvey() {
        registryEvents_.version = PW_VERSION_REGISTRY_EVENTS;
        registryEvents_.global = [](void* self, std::uint32_t id, std::uint32_t /*permissions*/, const char* type,
                                    std::uint32_t /*version*/, const spa_dict* properties) {
            static_cast<SinkSurvey*>(self)->takeObject(id, type, properties);
        };
        metadataEvents_.version = PW_VERSION_METADATA_EVENTS;
        metadataEvents_.property = [](void* self, std::uint32_t /*subject*/, const char* key, const char* /*type*/,
                                      const char* value) {
            if (key != nullptr && value != nullptr && std::string_view(key) == "default.audio.sink") {
                static_cast<SinkSurvey*>(self)->defaultName_ =
                    QJsonDocument::fromJson(value).object().value("name").toString().toStdString();
            }
            return 0;
        };
    }

    std::vector<PipeWireSink> run() {
        const std::lock_guard lock(connection_);
        registry_ = pw_core_get_registry(connection_.core(), PW_VERSION_REGISTRY, 0);
        pw_registry_add_listener(registry_, &registryListener_, &registryEvents_, this);
        // Once for the objects, and once for what the metadata among them holds.
        connection_.synchronise();
        connection_.synchronise();
        std::vector<PipeWireSink> found;
        for (auto [id, sink] : sinks_) {
            for (const auto& [place, channel] : channelsByNode_[id]) {
                sink.channels.push_back(channel);
            }
            sink.isDefault = sink.name == defaultName_;
            found.push_back(sink);
        }
        return found;
    }

private:
    void takeObject(std::uint32_t id, std::string_view type, const spa_dict* properties) {
        if (type == PW_TYPE_INTERFACE_Node && textIn(properties, PW_KEY_MEDIA_CLASS) == "Audio/Sink") {
            const std::string name = textIn(properties, PW_KEY_NODE_NAME);
            const std::string description = textIn(properties, PW_KEY_NODE_DESCRIPTION);
            sinks_[id] = {id, name, description.empty() ? name : description};
        } else if (type == PW_TYPE_INTERFACE_Port && textIn(properties, PW_KEY_PORT_DIRECTION) == "in") {
            if (const std::string channel = textIn(properties, PW_KEY_AUDIO_CHANNEL); !channel.empty()) {
                channelsByNode_[numberIn(properties, PW_KEY_NODE_ID)][numberIn(properties, PW_KEY_PORT_ID)] = channel;
            }
        } else if (type == PW_TYPE_INTERFACE_Metadata && textIn(properties, PW_KEY_METADATA_NAME) == "default" &&
                   metadata_ == nullptr) {
            metadata_ = static_cast<pw_metadata*>(
                pw_registry_bind(registry_, id, PW_TYPE_INTERFACE_Metadata, PW_VERSION_METADATA, 0));
            pw_metadata_add_listener(metadata_, &metadataListener_, &metadataEvents_, this);
        }
    }

    std::map<std::uint32_t, PipeWireSink> sinks_;
    std::map<std::uint32_t, std::map<std::uint32_t, std::string>> channelsByNode_;
    std::string defaultName_;
    pw_registry* registry_ = nullptr;
    pw_metadata* metadata_ = nullptr;
    pw_registry_events registryEvents_{};
    pw_metadata_events metadataEvents_{};
    spa_hook registryListener_{};
    spa_hook metadataListener_{};
    // Last, so that its thread has ended before the rest goes.
    PipeWireConnection connection_;
};

} // namespace

std::vector<PipeWireSink> listPipeWireSinks() {
    return SinkSurvey().run();
}

} // namespace halfmoon
