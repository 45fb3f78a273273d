#pragma once

#include "src/formats/description/description.h"
#include "src/instrument/host.h"

#include <array>

namespace halfmoon {

/// One of the plug-ins of the bundle.
struct PluginKind {
    const char* uri;
    const char* name;
    /// The built-in console that it starts with. Null for the effect, which has no other.
    const char* console;

    bool isEffect() const { return console == nullptr; }
};

inline constexpr std::array kPluginKinds{PluginKind{"urn:halfmoon:b3", "Halfmoon B-3", "b3"},
                                         PluginKind{"urn:halfmoon:church", "Halfmoon Church Organ", "church"},
                                         PluginKind{"urn:halfmoon:theatre", "Halfmoon Theatre Organ", "theatre"},
                                         PluginKind{"urn:halfmoon:rotary", "Halfmoon Rotary Speaker", nullptr}};

/// After the latency, an instrument has its further outputs, and the effect its two inputs.
enum PluginPort : std::uint32_t { kEventsIn, kEventsOut, kLeftOut, kRightOut, kLatencyOut, kFirstFurtherPort };
inline constexpr int kMostPluginOutputs = InstrumentHost::PluginFormat::kMostChannels;

// What hosts store and send under these names must stay readable.
inline constexpr const char* kConsoleUri = "urn:halfmoon:console";
inline constexpr const char* kStateUri = "urn:halfmoon:state";
inline constexpr const char* kRegistrationUri = "urn:halfmoon:registration";
inline constexpr const char* kWindowUri = "urn:halfmoon:window";

struct Parameter {
    std::string uri;
    ControlSpec control;
    /// For people.
    std::string group;
};

/// One for each control of the console that a plug-in starts with, but for its preset keys' wiring and the voicing and
/// tuning of single ranks, pipes and keys. On another console each moves the control of the same id.
std::vector<Parameter> parametersOf(const PluginKind& kind, const Description& console);

} // namespace halfmoon
