#include "tests/support/lv2_host.h"

#include <QByteArray>
#include <QString>
#include <lv2/atom/util.h>
#include <lv2/midi/midi.h>
#include <lv2/patch/patch.h>
#include <lv2/presets/presets.h>
#include <lv2/state/state.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <memory>

namespace halfmoon::test {
namespace {

std::deque<std::string> uris;

LV2_URID mapUri(LV2_URID_Map_Handle /*handle*/, const char* uri) {
    if (std::ranges::count(uris, uri) == 0) {
        uris.emplace_back(uri);
    }
    return static_cast<LV2_URID>(std::ranges::find(uris, uri) - uris.begin()) + 1;
}

LV2_URID_Map uridMap{nullptr, mapUri};
LV2_URID_Unmap uridUnmap{nullptr, [](LV2_URID_Unmap_Handle, LV2_URID urid) { return uris.at(urid - 1).c_str(); }};

auto nodeOf(const std::string& uri) {
    return std::unique_ptr<LilvNode, void (*)(LilvNode*)>(lilv_new_uri(Lv2Host::world(), uri.c_str()), lilv_node_free);
}

int logList(LV2_Log_Handle log, LV2_URID /*type*/, const char* format, va_list arguments) {
    *static_cast<std::string*>(log) += QString::vasprintf(format, arguments).toStdString();
    return 0;
}

int logLine(LV2_Log_Handle log, LV2_URID type, const char* format, ...) {
    va_list arguments;
    va_start(arguments, format);
    logList(log, type, format, arguments);
    va_end(arguments);
    return 0;
}

LV2_Worker_Status scheduleWork(LV2_Worker_Schedule_Handle handle, std::uint32_t size, const void* data) {
    auto& work = *static_cast<std::string*>(handle);
    if (!work.empty()) {
        return LV2_WORKER_ERR_NO_SPACE;
    }
    work.assign(static_cast<const char*>(data), size);
    return LV2_WORKER_SUCCESS;
}

const LV2_State_Interface& stateInterfaceOf(LilvInstance* instance) {
    return *static_cast<const LV2_State_Interface*>(lilv_instance_get_extension_data(instance, LV2_STATE__interface));
}

void restoreAndFree(LilvState* state, LilvInstance* instance) {
    if (state == nullptr) {
        throw std::runtime_error("lilv cannot read the state");
    }
    lilv_state_restore(state, instance, nullptr, nullptr, 0, nullptr);
    lilv_state_free(state);
}

} // namespace

LilvWorld* Lv2Host::world() {
    static LilvWorld* const loaded = [] {
        LilvWorld* world = lilv_world_new();
        LilvNode* bundle = lilv_new_file_uri(world, nullptr, HALFMOON_BUNDLE_PATH "/");
        lilv_world_load_bundle(world, bundle);
        lilv_node_free(bundle);
        return world;
    }();
    return loaded;
}

LV2_URID Lv2Host::uridOf(const std::string& uri) {
    return mapUri(nullptr, uri.c_str());
}

Lv2Host::Lv2Host(const std::string& uri, double sampleRate)
    : uri_(uri), sampleRate_(sampleRate),
      plugin_(lilv_plugins_get_by_uri(lilv_world_get_all_plugins(world()), nodeOf(uri).get())),
      schedule_{&work_, scheduleWork}, logger_{&log, logLine, logList}, features_{{{LV2_URID__map, &uridMap},
                                                                                   {LV2_WORKER__schedule, &schedule_},
                                                                                   {LV2_LOG__log, &logger_}}} {
    work_.reserve(4096);
    const std::array<const LV2_Feature*, 4> features{features_.data(), &features_[1], &features_[2], nullptr};
    instance_ = plugin_ != nullptr ? lilv_plugin_instantiate(plugin_, sampleRate, features.data()) : nullptr;
    if (instance_ == nullptr) {
        throw std::runtime_error(uri + " cannot be loaded. " + log);
    }
    const auto audio = nodeOf(LV2_CORE__AudioPort);
    const auto output = nodeOf(LV2_CORE__OutputPort);
    sound_.resize(lilv_plugin_get_num_ports_of_class(plugin_, audio.get(), output.get(), nullptr));
    lilv_instance_connect_port(instance_, 0, eventsIn_.data());
    lilv_instance_connect_port(instance_, 1, eventsOut_.data());
    lilv_instance_connect_port(instance_, lilv_plugin_get_latency_port_index(plugin_), &latency_);
    std::array<std::size_t, 2> counts{};
    for (std::uint32_t index = 0; index < lilv_plugin_get_num_ports(plugin_); ++index) {
        if (const LilvPort* port = lilv_plugin_get_port_by_index(plugin_, index);
            lilv_port_is_a(plugin_, port, audio.get())) {
            lilv_instance_connect_port(instance_, index,
                                       sound_[counts[lilv_port_is_a(plugin_, port, output.get()) ? 1 : 0]++].data());
        }
    }
    lilv_instance_activate(instance_);
}

Lv2Host::~Lv2Host() {
    lilv_instance_deactivate(instance_);
    lilv_instance_free(instance_);
}

void Lv2Host::sendMidi(std::int64_t frame, const std::string& hex) {
    const std::string bytes = QByteArray::fromHex(hex.c_str()).toStdString();
    const LV2_Atom head{static_cast<std::uint32_t>(bytes.size()), uridOf(LV2_MIDI__MidiEvent)};
    waiting_.emplace(frame, std::string(reinterpret_cast<const char*>(&head), sizeof(head)) + bytes);
}

void Lv2Host::sendPatch(std::int64_t frame, const std::string& property,
                        const std::function<void(LV2_Atom_Forge&)>& value) {
    std::string bytes(4096, '\0');
    LV2_Atom_Forge forge;
    lv2_atom_forge_init(&forge, &uridMap);
    lv2_atom_forge_set_buffer(&forge, reinterpret_cast<std::uint8_t*>(bytes.data()), bytes.size());
    LV2_Atom_Forge_Frame object;
    lv2_atom_forge_object(&forge, &object, 0, uridOf(LV2_PATCH__Set));
    lv2_atom_forge_key(&forge, uridOf(LV2_PATCH__property));
    lv2_atom_forge_urid(&forge, uridOf(property));
    lv2_atom_forge_key(&forge, uridOf(LV2_PATCH__value));
    value(forge);
    lv2_atom_forge_pop(&forge, &object);
    waiting_.emplace(frame, bytes.substr(0, forge.offset));
}

void Lv2Host::set(std::int64_t frame, const std::string& id, float value) {
    sendPatch(frame, uri_ + "#" + id, [&](LV2_Atom_Forge& forge) { lv2_atom_forge_float(&forge, value); });
}

void Lv2Host::askForConsole(std::int64_t frame, const std::string& path) {
    sendPatch(frame, "urn:halfmoon:console", [&](LV2_Atom_Forge& forge) {
        lv2_atom_forge_path(&forge, path.c_str(), static_cast<std::uint32_t>(path.size()));
    });
}

std::vector<Signal> Lv2Host::run(double seconds, const std::vector<int>& blockFrames) {
    std::vector<Signal> outputs(sound_.size(), {{}, sampleRate_});
    const std::int64_t end = frame_ + std::llround(seconds * sampleRate_);
    for (std::size_t turn = 0; frame_ < end; ++turn) {
        runBlock(static_cast<int>(std::min<std::int64_t>(blockFrames[turn % blockFrames.size()], end - frame_)),
                 outputs);
    }
    return outputs;
}

void Lv2Host::runBlock(int frames, std::vector<Signal>& outputs) {
    LV2_Atom_Forge forge;
    lv2_atom_forge_init(&forge, &uridMap);
    lv2_atom_forge_set_buffer(&forge, reinterpret_cast<std::uint8_t*>(eventsIn_.data()), 8 * eventsIn_.size());
    LV2_Atom_Forge_Frame sequence;
    lv2_atom_forge_sequence_head(&forge, &sequence, 0);
    for (auto next = waiting_.begin(); next != waiting_.end() && next->first < frame_ + frames;
         next = waiting_.erase(next)) {
        lv2_atom_forge_frame_time(&forge, std::max<std::int64_t>(next->first - frame_, 0));
        lv2_atom_forge_write(&forge, next->second.data(), static_cast<std::uint32_t>(next->second.size()));
    }
    *reinterpret_cast<LV2_Atom*>(eventsOut_.data()) = {
        static_cast<std::uint32_t>(8 * eventsOut_.size() - sizeof(LV2_Atom)), forge.Chunk};
    for (std::size_t channel = 0; channel < sound_.size(); ++channel) {
        for (std::size_t frame = 0; frame < static_cast<std::size_t>(frames); ++frame) {
            const bool hasInput = channel < input.size() && frame_ + frame < input[channel].samples.size();
            sound_[channel][frame] = hasInput ? input[channel].samples[frame_ + frame] : input.empty() ? NAN : 0;
        }
    }
    aroundRun([&] { lilv_instance_run(instance_, frames); });
    frame_ += frames;
    for (std::size_t channel = 0; channel < sound_.size(); ++channel) {
        std::copy_n(sound_[channel].begin(), frames, std::back_inserter(outputs[channel].samples));
    }
    readNotifications();
    if (!work_.empty()) {
        static_cast<const LV2_Worker_Interface*>(lilv_instance_get_extension_data(instance_, LV2_WORKER__interface))
            ->work(lilv_instance_get_handle(instance_), nullptr, nullptr, static_cast<std::uint32_t>(work_.size()),
                   work_.data());
        work_.clear();
    }
}

void Lv2Host::readNotifications() {
    const auto* sequence = reinterpret_cast<const LV2_Atom_Sequence*>(eventsOut_.data());
    for (const LV2_Atom_Event* event = lv2_atom_sequence_begin(&sequence->body);
         !lv2_atom_sequence_is_end(&sequence->body, sequence->atom.size, event);
         event = lv2_atom_sequence_next(event)) {
        const LV2_Atom_URID* property = nullptr;
        const LV2_Atom* value = nullptr;
        lv2_atom_object_get(reinterpret_cast<const LV2_Atom_Object*>(&event->body), uridOf(LV2_PATCH__property),
                            &property, uridOf(LV2_PATCH__value), &value, 0);
        if (property != nullptr && value != nullptr && uris.at(property->body - 1).starts_with(uri_ + "#")) {
            told[uris[property->body - 1].substr(uri_.size() + 1)] =
                value->type == uridOf(LV2_ATOM__Float)
                    ? reinterpret_cast<const LV2_Atom_Float*>(value)->body
                    : static_cast<float>(reinterpret_cast<const LV2_Atom_Int*>(value)->body);
        }
    }
}

std::string Lv2Host::save() {
    LilvState* state =
        lilv_state_new_from_instance(plugin_, instance_, &uridMap, nullptr, nullptr, nullptr, nullptr, nullptr, nullptr,
                                     LV2_STATE_IS_POD | LV2_STATE_IS_PORTABLE, nullptr);
    char* text = lilv_state_to_string(world(), &uridMap, &uridUnmap, state, "urn:halfmoon:project", nullptr);
    std::string turtle = text;
    lilv_free(text);
    lilv_state_free(state);
    return turtle;
}

void Lv2Host::restore(const std::string& turtle) {
    restoreAndFree(lilv_state_new_from_string(world(), &uridMap, turtle.c_str()), instance_);
}

std::string Lv2Host::saveBytes() {
    std::string bytes;
    const auto store = [](LV2_State_Handle handle, std::uint32_t, const void* value, std::size_t size, std::uint32_t,
                          std::uint32_t) {
        static_cast<std::string*>(handle)->assign(static_cast<const char*>(value), size);
        return LV2_STATE_SUCCESS;
    };
    stateInterfaceOf(instance_).save(lilv_instance_get_handle(instance_), store, &bytes, 0, nullptr);
    return bytes;
}

bool Lv2Host::restoreBytes(const std::string& bytes) {
    const auto retrieve = [](LV2_State_Handle handle, std::uint32_t key, std::size_t* size, std::uint32_t*,
                             std::uint32_t*) -> const void* {
        *size = static_cast<std::string*>(handle)->size();
        return key == uridOf("urn:halfmoon:state") ? static_cast<std::string*>(handle)->data() : nullptr;
    };
    std::string copy = bytes;
    return stateInterfaceOf(instance_).restore(lilv_instance_get_handle(instance_), retrieve, &copy, 0, nullptr) ==
           LV2_STATE_SUCCESS;
}

void Lv2Host::loadPreset(const std::string& label) {
    LilvNodes* presets = lilv_plugin_get_related(plugin_, nodeOf(LV2_PRESETS__Preset).get());
    LilvState* found = nullptr;
    for (LilvIter* place = lilv_nodes_begin(presets); found == nullptr && !lilv_nodes_is_end(presets, place);
         place = lilv_nodes_next(presets, place)) {
        lilv_world_load_resource(world(), lilv_nodes_get(presets, place));
        LilvState* state = lilv_state_new_from_world(world(), &uridMap, lilv_nodes_get(presets, place));
        lilv_state_get_label(state) == label ? static_cast<void>(found = state) : lilv_state_free(state);
    }
    lilv_nodes_free(presets);
    restoreAndFree(found, instance_);
}

} // namespace halfmoon::test
