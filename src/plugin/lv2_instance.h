#pragma once

#include "src/plugin/atom_ports.h"
#include "src/plugin/host_extensions.h"
#include "src/plugin/plugin.h"

// Only here, since older versions of it may be included only once.
#include <lv2/core/lv2_util.h>
#include <lv2/log/log.h>
#include <lv2/state/state.h>
#include <lv2/worker/worker.h>

namespace halfmoon {

/// What a host's calls come to. No exception leaves it but the constructor's.
class Lv2Instance {
public:
    /// Throws if the host lacks a feature, or its sample rate is out of range.
    Lv2Instance(const PluginKind& kind, double sampleRate, const LV2_Feature* const* features);

    /// To the host's log, or else to standard error. Not from the audio thread.
    static void warn(const LV2_Feature* const* features, const std::string& text);

    Plugin& plugin() { return plugin_; }
    /// The window holds a weak pointer to this, since some hosts free the plug-in first.
    const std::shared_ptr<std::function<void()>>& onEnd() const { return onEnd_; }

    void connect(std::uint32_t port, void* buffer);
    void activate();
    void run(std::uint32_t frameCount);
    /// A console's name or path, or one zero byte to free what has been replaced.
    void work(std::string_view request);
    LV2_State_Status save(LV2_State_Store_Function store, LV2_State_Handle handle);
    LV2_State_Status restore(LV2_State_Retrieve_Function retrieve, LV2_State_Handle handle);
    std::string midiNames();
    /// Hosts keep one document for each model, so each instance is a model of its own.
    std::string midiModel() const;

    /// The host hears that it has something to save. From any thread.
    void noteChange() { hasChanged_ = true; }

    ~Lv2Instance() { (*onEnd_)(); }
    Lv2Instance(const Lv2Instance&) = delete;
    Lv2Instance& operator=(const Lv2Instance&) = delete;

private:
    /// Holds the plug-in's lock meanwhile. False if `act` threw, which the host's log is told.
    bool attempt(const std::function<void()>& act);
    LV2_URID uridOf(const char* uri) const { return map_.map(map_.handle, uri); }

    LV2_URID_Map& map_;
    LV2_Worker_Schedule& worker_;
    const LV2_Log_Log* log_;
    const MidnamUpdate* midnam_;
    double sampleRate_;
    Plugin plugin_;
    AtomPorts atoms_;
    std::shared_ptr<std::function<void()>> onEnd_ = std::make_shared<std::function<void()>>([] {});
    std::atomic<bool> hasChanged_ = false;

    const LV2_Atom_Sequence* eventsIn_ = nullptr;
    LV2_Atom_Sequence* eventsOut_ = nullptr;
    float* latencyOut_ = nullptr;
    BlockPlayer::Buffers buffers_;
    /// Counts down to the time when a console that was replaced has faded out.
    std::optional<std::int64_t> framesUntilCollecting_;
};

} // namespace halfmoon
