#include "src/plugin/lv2_instance.h"

#include "src/plugin/midi_names.h"

#include <fmt/format.h>

#include <cstring>

namespace halfmoon {
namespace {

constexpr double kSecondsUntilCollecting = 0.2;
constexpr std::uint32_t kStateFlags = LV2_STATE_IS_POD | LV2_STATE_IS_PORTABLE;

template <typename Feature>
Feature& requiredFeature(const LV2_Feature* const* features, const char* uri) {
    auto* feature = static_cast<Feature*>(lv2_features_data(features, uri));
    if (feature == nullptr) {
        throw InputError(fmt::format("the host does not offer {}", uri));
    }
    return *feature;
}

void logWarning(const LV2_Log_Log* log, const LV2_URID_Map* map, const std::string& text) {
    if (log != nullptr && map != nullptr) {
        log->printf(log->handle, map->map(map->handle, LV2_LOG__Warning), "Halfmoon: %s\n", text.c_str());
    } else {
        std::fprintf(stderr, "Halfmoon: %s\n", text.c_str());
    }
}

} // namespace

Lv2Instance::Lv2Instance(const PluginKind& kind, double sampleRate, const LV2_Feature* const* features)
    : map_(requiredFeature<LV2_URID_Map>(features, LV2_URID__map)),
      worker_(requiredFeature<LV2_Worker_Schedule>(features, LV2_WORKER__schedule)),
      log_(static_cast<const LV2_Log_Log*>(lv2_features_data(features, LV2_LOG__log))),
      midnam_(static_cast<const MidnamUpdate*>(lv2_features_data(features, kMidnamUpdateUri))), sampleRate_(sampleRate),
      plugin_(kind, sampleRate, [this](const std::string& text) { logWarning(log_, &map_, text); }),
      atoms_(map_, plugin_.parameters(), kind.isEffect()) {}

void Lv2Instance::warn(const LV2_Feature* const* features, const std::string& text) {
    logWarning(static_cast<const LV2_Log_Log*>(lv2_features_data(features, LV2_LOG__log)),
               static_cast<const LV2_URID_Map*>(lv2_features_data(features, LV2_URID__map)), text);
}

bool Lv2Instance::attempt(const std::function<void()>& act) {
    try {
        const auto lock = plugin_.lock();
        act();
        return true;
    } catch (const std::exception& error) {
        logWarning(log_, &map_, error.what());
        return false;
    }
}

void Lv2Instance::connect(std::uint32_t port, void* buffer) {
    const std::size_t further = port - kFirstFurtherPort;
    if (port == kEventsIn) {
        eventsIn_ = static_cast<const LV2_Atom_Sequence*>(buffer);
    } else if (port == kEventsOut) {
        eventsOut_ = static_cast<LV2_Atom_Sequence*>(buffer);
    } else if (port == kLeftOut || port == kRightOut) {
        buffers_.outputs[port - kLeftOut] = static_cast<float*>(buffer);
    } else if (port == kLatencyOut) {
        latencyOut_ = static_cast<float*>(buffer);
    } else if (plugin_.kind().isEffect() && further < buffers_.inputs.size()) {
        buffers_.inputs[further] = static_cast<const float*>(buffer);
    } else if (!plugin_.kind().isEffect() && further + 2 < buffers_.outputs.size()) {
        buffers_.outputs[further + 2] = static_cast<float*>(buffer);
    }
}

void Lv2Instance::activate() {
    attempt([this] { plugin_.reset(); });
}

void Lv2Instance::run(std::uint32_t frameCount) {
    BlockPlayer& player = plugin_.player();
    const bool hadPlayed = player.hasPlayed();
    if (player.beginBlock(buffers_, frameCount)) {
        atoms_.forgetWhatWasTold();
        if (hadPlayed) {
            framesUntilCollecting_ = std::llround(kSecondsUntilCollecting * sampleRate_);
        }
        if (hadPlayed && midnam_ != nullptr) {
            midnam_->update(midnam_->handle);
        }
    }
    if (const std::string_view console = atoms_.read(eventsIn_, player); !console.empty()) {
        worker_.schedule_work(worker_.handle, static_cast<std::uint32_t>(console.size()), console.data());
    }
    player.endBlock();
    atoms_.write(eventsOut_, player.routing(), hasChanged_.exchange(false));
    if (latencyOut_ != nullptr) {
        *latencyOut_ = static_cast<float>(player.latencyFrames());
    }
    if (framesUntilCollecting_) {
        *framesUntilCollecting_ -= frameCount;
        if (*framesUntilCollecting_ <= 0 && worker_.schedule_work(worker_.handle, 1, "") == LV2_WORKER_SUCCESS) {
            framesUntilCollecting_.reset();
        }
    }
}

void Lv2Instance::work(std::string_view request) {
    attempt([&] {
        plugin_.collectRetired();
        if (!request.empty() && request.front() != '\0') {
            plugin_.loadConsole(std::string(request));
            noteChange();
        }
    });
}

LV2_State_Status Lv2Instance::save(LV2_State_Store_Function store, LV2_State_Handle handle) {
    std::string bytes;
    if (!attempt([&] { bytes = pluginStateBytes(plugin_.state()); })) {
        return LV2_STATE_ERR_UNKNOWN;
    }
    return store(handle, uridOf(kStateUri), bytes.data(), bytes.size(), uridOf(LV2_ATOM__Chunk), kStateFlags);
}

LV2_State_Status Lv2Instance::restore(LV2_State_Retrieve_Function retrieve, LV2_State_Handle handle) {
    const auto stored = [&](const char* uri) {
        std::size_t size = 0;
        std::uint32_t type = 0;
        std::uint32_t flags = 0;
        const auto* bytes = static_cast<const char*>(retrieve(handle, uridOf(uri), &size, &type, &flags));
        return bytes != nullptr ? std::optional<std::string>({bytes, size}) : std::nullopt;
    };
    const std::optional<std::string> state = stored(kStateUri);
    const std::optional<std::string> registration = stored(kRegistrationUri);
    if (!state && !registration) {
        return LV2_STATE_ERR_NO_PROPERTY;
    }
    const bool isTaken = attempt([&] {
        state ? plugin_.restore(readPluginState(*state))
              : plugin_.recall(registration->substr(0, registration->find('\0')));
    });
    return isTaken ? LV2_STATE_SUCCESS : LV2_STATE_ERR_UNKNOWN;
}

std::string Lv2Instance::midiNames() {
    std::string document;
    attempt([&] { document = midiNamesOf(plugin_, midiModel()); });
    return document;
}

std::string Lv2Instance::midiModel() const {
    return fmt::format("{} {}", plugin_.kind().name, static_cast<const void*>(this));
}

} // namespace halfmoon
