#include "src/plugin/turtle.h"

#include "src/instrument/registration_list.h"
#include "src/plugin/lv2_instance.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <set>

namespace halfmoon {
namespace {

constexpr const char* kProjectUri = "urn:halfmoon";
constexpr const char* kPrefixes = R"(@prefix atom: <http://lv2plug.in/ns/ext/atom#> .
@prefix doap: <http://usefulinc.com/ns/doap#> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix log: <http://lv2plug.in/ns/ext/log#> .
@prefix lv2: <http://lv2plug.in/ns/lv2core#> .
@prefix midi: <http://lv2plug.in/ns/ext/midi#> .
@prefix patch: <http://lv2plug.in/ns/ext/patch#> .
@prefix pg: <http://lv2plug.in/ns/ext/port-groups#> .
@prefix pset: <http://lv2plug.in/ns/ext/presets#> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix rsz: <http://lv2plug.in/ns/ext/resize-port#> .
@prefix state: <http://lv2plug.in/ns/ext/state#> .
@prefix ui: <http://lv2plug.in/ns/extensions/ui#> .
@prefix units: <http://lv2plug.in/ns/extensions/units#> .
@prefix urid: <http://lv2plug.in/ns/ext/urid#> .
@prefix work: <http://lv2plug.in/ns/ext/worker#> .

)";

std::string literal(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        escaped += letter == '"' || letter == '\\' ? std::string{'\\', letter} : std::string(1, letter);
    }
    return '"' + escaped + '"';
}

/// Fit for a URI, and for a symbol if a letter stands before it.
std::string symbolOf(std::string_view name) {
    std::string symbol = lowerCase(name);
    std::ranges::replace_if(
        symbol, [](char letter) { return (letter < 'a' || letter > 'z') && (letter < '0' || letter > '9'); }, '_');
    return symbol;
}

std::string statement(const std::string& uri, const Words& properties) {
    return fmt::format("<{}>\n    {} .\n\n", uri, fmt::join(properties, " ;\n    "));
}

std::string unitOf(const std::string& unit) {
    static const std::map<std::string, std::string> kStandard{
        {"dB", "db"}, {"Hz", "hz"}, {"s", "s"}, {"ms", "ms"}, {"cents", "cent"}, {"m", "m"}, {"cm", "cm"}, {"%", "pc"}};
    return kStandard.contains(unit)
               ? "units:" + kStandard.at(unit)
               : fmt::format("[ a units:Unit ; rdfs:label {0} ; units:symbol {0} ; units:render {1} ]", literal(unit),
                             literal("%f " + unit));
}

std::string groupUri(const PluginKind& kind, const std::string& group) {
    return fmt::format("{}:group:{}", kind.uri, symbolOf(group));
}

std::string parameterText(const PluginKind& kind, const Parameter& parameter) {
    const ControlSpec& control = parameter.control;
    const bool isWhole = control.kind != ControlKind::continuous;
    const auto number = [&](float value) {
        const std::string text = numberText(value);
        return isWhole || text.find_first_of(".e") != std::string::npos ? text : text + ".0";
    };
    // Hosts group parameters as they do ports, and the specification lets only a port belong to a group.
    Words properties{"a lv2:Parameter, lv2:Port",
                     "lv2:name " + literal(control.label),
                     "rdfs:label " + literal(control.label),
                     "lv2:symbol " + literal(symbolOf(parameter.uri.substr(parameter.uri.find('#') + 1))),
                     fmt::format("rdfs:range atom:{}", control.kind == ControlKind::toggle ? "Bool"
                                                       : isWhole                           ? "Int"
                                                                                           : "Float"),
                     "lv2:minimum " + number(control.minimum),
                     "lv2:maximum " + number(control.maximum),
                     "lv2:default " + number(control.initial),
                     fmt::format("pg:group <{}>", groupUri(kind, parameter.group))};
    if (!control.unit.empty()) {
        properties.push_back("units:unit " + unitOf(control.unit));
    }
    for (auto choice = static_cast<int>(control.minimum);
         control.kind == ControlKind::choice && choice <= static_cast<int>(control.maximum); ++choice) {
        properties.push_back(
            fmt::format("lv2:scalePoint [ rdfs:label {} ; rdf:value {} ]", literal(control.choices[choice]), choice));
    }
    return statement(parameter.uri, properties);
}

std::string port(std::uint32_t index, const std::string& types, const std::string& symbol, const std::string& name,
                 const std::string& more) {
    return fmt::format("lv2:port [ a {} ; lv2:index {} ; lv2:symbol {} ; lv2:name {} ;\n        {} ]", types, index,
                       literal(symbol), literal(name), more);
}

/// Adds its two ports to `properties`, and returns its group.
std::string addPair(const PluginKind& kind, std::uint32_t index, bool isInput, const std::string& name,
                    Words& properties) {
    const bool isOptional = !isInput && index != kLeftOut;
    for (const std::string side : {"left", "right"}) {
        properties.push_back(port(index + (side == "left" ? 0 : 1),
                                  isInput ? "lv2:AudioPort, lv2:InputPort" : "lv2:AudioPort, lv2:OutputPort",
                                  fmt::format("{}_{}", symbolOf(name), side), fmt::format("{} {}", name, side),
                                  fmt::format("pg:group <{}> ; lv2:designation pg:{}{}", groupUri(kind, name), side,
                                              isOptional ? " ; lv2:portProperty lv2:connectionOptional" : "")));
    }
    return statement(groupUri(kind, name),
                     {isInput ? "a pg:StereoGroup, pg:InputGroup" : "a pg:StereoGroup, pg:OutputGroup",
                      "lv2:symbol " + literal(symbolOf(name)), "lv2:name " + literal(name)});
}

std::string pluginText(const PluginKind& kind, const Description& console) {
    Words properties{
        kind.isEffect() ? "a lv2:Plugin, lv2:SimulatorPlugin" : "a lv2:Plugin, lv2:InstrumentPlugin",
        "doap:name " + literal(kind.name),
        "doap:license <https://spdx.org/licenses/GPL-3.0-or-later>",
        fmt::format("lv2:project <{}>", kProjectUri),
        "lv2:minorVersion 2",
        "lv2:microVersion 0",
        "lv2:requiredFeature urid:map, work:schedule",
        fmt::format("lv2:optionalFeature lv2:hardRTCapable, state:threadSafeRestore, log:log, <{}>", kMidnamUpdateUri),
        fmt::format("lv2:extensionData state:interface, work:interface, <{}>", kMidnamInterfaceUri),
        fmt::format("pg:mainOutput <{}>", groupUri(kind, "Out")),
        port(kEventsIn, "atom:AtomPort, lv2:InputPort", "events_in", "Events in",
             "atom:bufferType atom:Sequence ; atom:supports midi:MidiEvent, patch:Message ; lv2:designation "
             "lv2:control"),
        port(kEventsOut, "atom:AtomPort, lv2:OutputPort", "events_out", "Events out",
             "atom:bufferType atom:Sequence ; atom:supports patch:Message ; lv2:designation lv2:control ; "
             "rsz:minimumSize 32768")};
    std::string rest = addPair(kind, kLeftOut, false, "Out", properties);
    properties.push_back(
        port(kLatencyOut, "lv2:ControlPort, lv2:OutputPort", "latency", "Latency",
             "lv2:designation lv2:latency ; lv2:minimum 0 ; lv2:maximum 8192 ; units:unit units:frame ; "
             "lv2:portProperty lv2:reportsLatency, lv2:integer, lv2:connectionOptional"));
    if (kind.isEffect()) {
        rest += addPair(kind, kFirstFurtherPort, true, "In", properties);
        properties.push_back(fmt::format("pg:mainInput <{}>", groupUri(kind, "In")));
    } else {
        for (int output = 2; output < kMostPluginOutputs; output += 2) {
            rest += addPair(kind, kFirstFurtherPort + output - 2, false,
                            fmt::format("Out {}-{}", output + 1, output + 2), properties);
        }
        properties.push_back(fmt::format("ui:ui <{}>", kWindowUri));
        properties.push_back(fmt::format("patch:writable <{}>", kConsoleUri));
    }
    std::set<std::string> groups;
    for (const Parameter& parameter : parametersOf(kind, console)) {
        properties.push_back(fmt::format("patch:writable <{}>", parameter.uri));
        rest += parameterText(kind, parameter);
        if (groups.insert(parameter.group).second) {
            rest += statement(groupUri(kind, parameter.group),
                              {"a pg:Group", "lv2:symbol " + literal(symbolOf(parameter.group)),
                               "lv2:name " + literal(parameter.group), "rdfs:label " + literal(parameter.group)});
        }
    }
    return statement(kind.uri, properties) + rest;
}

void addPresets(const PluginKind& kind, const Description& console, std::map<std::string, std::string>& files) {
    std::set<std::string> banks;
    for (const RegistrationEntry& entry : RegistrationList({}, console).entries()) {
        const std::string bank = fmt::format("{}:bank:{}", kind.uri, symbolOf(entry.bank));
        const std::string uri = fmt::format("{}:preset:{}", kind.uri, symbolOf(entry.bank + "/" + entry.name));
        if (banks.insert(bank).second) {
            files["manifest.ttl"] += statement(bank, {"a pset:Bank", "rdfs:label " + literal(entry.bank)});
        }
        const std::string appliesTo = fmt::format("lv2:appliesTo <{}>", kind.uri);
        files["manifest.ttl"] += statement(uri, {"a pset:Preset", appliesTo, "rdfs:seeAlso <presets.ttl>"});
        files["presets.ttl"] += statement(
            uri, {"a pset:Preset", appliesTo, "rdfs:label " + literal(entry.name), fmt::format("pset:bank <{}>", bank),
                  fmt::format("state:state [ <{}> {} ]", kRegistrationUri, literal(entry.bank + "/" + entry.name))});
    }
}

} // namespace

std::map<std::string, std::string> bundleTurtle(const std::string& libraryName) {
    std::map<std::string, std::string> files{
        {"manifest.ttl", kPrefixes}, {"plugins.ttl", kPrefixes}, {"presets.ttl", kPrefixes}};
    const std::string binary = fmt::format("lv2:binary <{}>", libraryName);
    // Of one type only, since lilv reads no more.
    files["manifest.ttl"] += statement(kWindowUri, {fmt::format("a <{}>", kExternalWidgetUri), binary,
                                                    "lv2:requiredFeature <http://lv2plug.in/ns/ext/instance-access>",
                                                    "lv2:optionalFeature ui:idleInterface",
                                                    "lv2:extensionData ui:showInterface, ui:idleInterface"});
    // LV2's own files do not say what these are.
    files["plugins.ttl"] +=
        statement(kMidnamUpdateUri, {"a lv2:Feature"}) + statement(kMidnamInterfaceUri, {"a lv2:ExtensionData"}) +
        statement(kExternalWidgetUri, {"a rdfs:Class", "rdfs:subClassOf ui:UI", "rdfs:label \"External interface\""});
    files["plugins.ttl"] += statement(kProjectUri, {"a doap:Project", "doap:name \"Halfmoon\"",
                                                    "doap:maintainer [ a foaf:Person ; foaf:name \"Halfmoon\" ]"});
    files["plugins.ttl"] +=
        statement(kConsoleUri, {"a lv2:Parameter", "rdfs:label \"Console\"", "rdfs:range atom:Path"});
    files["presets.ttl"] += statement(kRegistrationUri, {"a lv2:Parameter", "rdfs:label \"Registration\""});
    for (const PluginKind& kind : kPluginKinds) {
        TrackInput input;
        const Description console = kind.isEffect() ? rotaryEffect(input) : loadDescription(kind.console);
        files["manifest.ttl"] += statement(kind.uri, {"a lv2:Plugin", binary, "rdfs:seeAlso <plugins.ttl>"});
        files["plugins.ttl"] += pluginText(kind, console);
        addPresets(kind, console, files);
    }
    return files;
}

} // namespace halfmoon
