#pragma once

#include "tests/support/signal.h"

#include <lilv/lilv.h>
#include <lv2/atom/forge.h>
#include <lv2/log/log.h>
#include <lv2/worker/worker.h>

#include <array>
#include <functional>
#include <map>
#include <string>

namespace halfmoon::test {

/// One plug-in of the built bundle, loaded through lilv. Its worker runs between blocks.
class Lv2Host {
public:
    static constexpr int kMostBlockFrames = 8192;

    /// Throws if the plug-in refuses.
    explicit Lv2Host(const std::string& uri, double sampleRate = 48000);
    ~Lv2Host();
    Lv2Host(const Lv2Host&) = delete;
    Lv2Host& operator=(const Lv2Host&) = delete;

    static LilvWorld* world();
    static LV2_URID uridOf(const std::string& uri);
    const LilvPlugin* plugin() const { return plugin_; }
    LilvInstance* instance() const { return instance_; }

    // Frames count from the start, and may be given in any order.
    void sendMidi(std::int64_t frame, const std::string& hex);
    /// `id` follows the '#' of the parameter's URI.
    void set(std::int64_t frame, const std::string& id, float value);
    void askForConsole(std::int64_t frame, const std::string& path);

    /// All its outputs. The sizes of the blocks are taken in turn. An effect works in place, on `input`.
    std::vector<Signal> run(double seconds, const std::vector<int>& blockFrames = {128});
    std::int64_t now() const { return frame_; }
    int latencyFrames() const { return static_cast<int>(latency_); }

    /// As Turtle, the way a project holds it.
    std::string save();
    void restore(const std::string& turtle);
    /// Past lilv, which does not tell what a plug-in answers.
    std::string saveBytes();
    bool restoreBytes(const std::string& bytes);
    void loadPreset(const std::string& label);

    std::vector<Signal> input;
    /// Is given each call of the plug-in's `run`, and must make it.
    std::function<void(const std::function<void()>&)> aroundRun = [](const auto& call) { call(); };
    /// The last value that the plug-in has told of each parameter, by id.
    std::map<std::string, float> told;
    std::string log;

private:
    void sendPatch(std::int64_t frame, const std::string& property, const std::function<void(LV2_Atom_Forge&)>& value);
    void runBlock(int frames, std::vector<Signal>& outputs);
    void readNotifications();

    std::string uri_;
    double sampleRate_;
    const LilvPlugin* plugin_;
    LV2_Worker_Schedule schedule_;
    LV2_Log_Log logger_;
    std::array<LV2_Feature, 3> features_;
    LilvInstance* instance_ = nullptr;
    std::vector<std::uint64_t> eventsIn_ = std::vector<std::uint64_t>(1 << 17);
    std::vector<std::uint64_t> eventsOut_ = std::vector<std::uint64_t>(512);
    std::vector<std::array<float, kMostBlockFrames>> sound_;
    float latency_ = -1;
    /// Whole atoms.
    std::multimap<std::int64_t, std::string> waiting_;
    /// Its room is reserved, since it is filled from within `run`.
    std::string work_;
    std::int64_t frame_ = 0;
};

} // namespace halfmoon::test
