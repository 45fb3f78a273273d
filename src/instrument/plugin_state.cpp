#include "src/instrument/plugin_state.h"

#include "src/formats/text/toml_file.h"
#include "src/instrument/texts_table.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr const char* kStateName = "the plug-in's state";

/// FNV-1a. TOML that is cut off at the end of a line would otherwise pass for whole.
std::string checksumLine(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325U;
    for (const char byte : bytes) {
        hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
    }
    return fmt::format("# Halfmoon {:016x}\n", hash);
}

Node tableOfTexts(const ControlTexts& texts) {
    Node table;
    for (const auto& [id, text] : texts) {
        table.set(id, Node::ofText(text));
    }
    return table;
}

} // namespace

std::string pluginStateBytes(const PluginState& state) {
    Node table;
    table.set("format", Node::ofNumber(kPluginStateFormat));
    table.set("console", Node::ofText(state.console));
    table.set("profile", Node::ofText(state.profile));
    table.set("controls", tableOfTexts(state.snapshot.controls));
    table.set("split", tableOfTexts(state.snapshot.splitTranspose.values()));
    table.set("pipes", state.snapshot.pipes);
    table.set("midi", midiSetupNode(state.midi));
    table.set("registrations", state.registrations);
    std::string contents;
    for (const auto& [path, bytes] : state.files) {
        table.table("file_bytes").set(path, Node::ofNumber(static_cast<double>(bytes.size())));
        contents += bytes;
    }
    const std::string body = tomlText(table) + '\0' + contents;
    return checksumLine(body) + body;
}

PluginState readPluginState(std::string_view bytes) {
    const std::size_t bodyAt = std::min(checksumLine({}).size(), bytes.size());
    const std::size_t textEnd = bytes.find('\0');
    if (bytes.substr(0, bodyAt) != checksumLine(bytes.substr(bodyAt)) || textEnd == std::string_view::npos) {
        throw InputError({kStateName}, "it is damaged or cut short");
    }
    const Node table = parseToml(bytes.substr(0, textEnd), kStateName);
    checkFormat(table, kPluginStateFormat);
    table.allowKeys(
        {"format", "console", "profile", "controls", "split", "pipes", "midi", "registrations", "file_bytes"});

    Node pipesFile;
    pipesFile.table("consoles").set("this", table.section("pipes"));
    checkPipesFile(pipesFile);
    checkRegistrationsFile(table.section("registrations"));
    Words ignored;
    PluginState state{table.at("console").text(),
                      {textsOfTable(table.section("controls")), table.section("pipes"),
                       SplitTranspose().with(textsOfTable(table.section("split")), ignored)},
                      readMidiSetup(table.section("midi")),
                      table.section("registrations"),
                      {},
                      table.textOr("profile", "")};
    std::string_view contents = bytes.substr(textEnd + 1);
    for (const Node& file : table.entriesOf("file_bytes")) {
        const auto size = static_cast<std::size_t>(file.number(0, static_cast<double>(contents.size())));
        state.files[file.key] = contents.substr(0, size);
        contents.remove_prefix(size);
    }
    return state;
}

} // namespace halfmoon
