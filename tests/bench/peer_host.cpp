// Plays a MIDI file through an LV2 instrument, offline at 48 kHz in blocks of 128 frames, and prints the time spent in
// its run calls as `halfmoon render --stats` does.   Usage: peer_host PLUGIN-URI FILE.mid

#include "src/formats/midi/midi_file.h"

#include <fmt/format.h>
#include <lilv/lilv.h>
#include <lv2/atom/util.h>
#include <lv2/midi/midi.h>
#include <lv2/urid/urid.h>
#include <lv2/worker/worker.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <map>
#include <numeric>

using namespace halfmoon;

namespace {

constexpr int kRate = 48000;
constexpr int kBlockFrames = 128;
constexpr std::uint32_t kAtomBytes = 256 * 1024;

LV2_URID uridOf(LV2_URID_Map_Handle /*handle*/, const char* uri) {
    static std::map<std::string, LV2_URID> urids;
    return urids.emplace(uri, urids.size() + 1).first->second;
}

LV2_Worker_Status declineWork(LV2_Worker_Schedule_Handle /*handle*/, std::uint32_t /*size*/, const void* /*data*/) {
    return LV2_WORKER_ERR_NO_SPACE;
}

struct AtomPort {
    std::vector<std::uint64_t> memory = std::vector<std::uint64_t>(kAtomBytes / 8);

    LV2_Atom_Sequence* sequence() { return reinterpret_cast<LV2_Atom_Sequence*>(memory.data()); }

    void append(std::int64_t frame, MidiBytes message) {
        struct {
            LV2_Atom_Event head;
            std::array<std::uint8_t, 8> bytes;
        } event{{{frame}, {static_cast<std::uint32_t>(message.size()), uridOf(nullptr, LV2_MIDI__MidiEvent)}}, {}};
        std::ranges::copy(message, event.bytes.begin());
        lv2_atom_sequence_append_event(sequence(), kAtomBytes - sizeof(LV2_Atom), &event.head);
    }
};

/// The time of each block, in seconds. The ports are MIDI in, atoms out, left and right.
std::vector<double> perform(LilvInstance* instance, const MidiFile& file, double& energy) {
    AtomPort input;
    AtomPort output;
    std::array<std::array<float, kBlockFrames>, 2> sound{};
    std::uint32_t port = 0;
    for (void* buffer : std::array<void*, 4>{input.sequence(), output.sequence(), sound[0].data(), sound[1].data()}) {
        lilv_instance_connect_port(instance, port++, buffer);
    }
    lilv_instance_activate(instance);
    std::vector<double> times;
    MidiFile::Reader reader(file);
    MidiFileEvent event;
    bool more = reader.next(event);
    for (std::int64_t first = 0; first < std::llround(file.seconds() * kRate); first += kBlockFrames) {
        input.sequence()->atom = {sizeof(LV2_Atom_Sequence_Body), uridOf(nullptr, LV2_ATOM__Sequence)};
        output.sequence()->atom = {kAtomBytes - sizeof(LV2_Atom), uridOf(nullptr, LV2_ATOM__Chunk)};
        for (; more && std::llround(event.seconds * kRate) < first + kBlockFrames; more = reader.next(event)) {
            if (!event.isMeta && kindOf(event.bytes) != MidiKind::system) {
                input.append(std::llround(event.seconds * kRate) - first, event.bytes);
            }
        }
        const auto started = std::chrono::steady_clock::now();
        lilv_instance_run(instance, kBlockFrames);
        times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count());
        energy = std::inner_product(sound[0].begin(), sound[0].end(), sound[0].begin(), energy);
    }
    return times;
}

void run(const char* uri, const char* path) {
    LilvWorld* world = lilv_world_new();
    lilv_world_load_all(world);
    const LilvPlugin* plugin = lilv_plugins_get_by_uri(lilv_world_get_all_plugins(world), lilv_new_uri(world, uri));
    LV2_URID_Map map{nullptr, uridOf};
    LV2_Worker_Schedule schedule{nullptr, declineWork};
    const LV2_Feature mapFeature{LV2_URID__map, &map};
    const LV2_Feature workerFeature{LV2_WORKER__schedule, &schedule};
    const std::array<const LV2_Feature*, 3> features{&mapFeature, &workerFeature, nullptr};
    const auto started = std::chrono::steady_clock::now();
    LilvInstance* instance = plugin != nullptr ? lilv_plugin_instantiate(plugin, kRate, features.data()) : nullptr;
    if (instance == nullptr) {
        throw std::runtime_error(fmt::format("the plug-in {} cannot be loaded", uri));
    }
    const std::chrono::duration<double> loading = std::chrono::steady_clock::now() - started;
    double energy = 0;
    std::vector<double> times = perform(instance, MidiFile::read(path), energy);
    if (!(energy > 0)) {
        throw std::runtime_error("the plug-in made no sound, so its time would mean nothing");
    }
    std::ranges::sort(times);
    fmt::print(R"({{"load_seconds": {}, "dsp_seconds": {}, "block_us_median": {}, "block_us_p999": {}}})",
               loading.count(), std::accumulate(times.begin(), times.end(), 0.0), 1e6 * times[times.size() / 2],
               1e6 * times[times.size() * 999 / 1000]);
}

} // namespace

int main(int argc, char** argv) {
    try {
        if (argc != 3) {
            throw std::runtime_error("usage: peer_host PLUGIN-URI FILE.mid");
        }
        run(argv[1], argv[2]);
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
