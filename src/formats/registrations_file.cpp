#include "src/formats/registrations_file.h"

#include "src/formats/text/read_file.h"
#include "src/formats/text/toml_file.h"

#include <fmt/format.h>

#include <set>

namespace halfmoon {
namespace {

/// Those of `table`, laid over `values`.
ControlTexts readValues(const Node& table, ControlTexts values = {}) {
    for (const Node& entry : dottedEntries(table)) {
        values[lowerCase(trimmed(entry.key))] = entry.spelled();
    }
    return values;
}

std::string nameIn(const Node& entry, const char* key) {
    std::string name(trimmed(entry.at(key).text()));
    if (name.empty()) {
        entry.at(key).fail(fmt::format("'{}' is empty", key));
    }
    return name;
}

} // namespace

std::vector<Registration> readRegistrations(const Node& file) {
    const ControlTexts base = readValues(file.section("base"));
    std::vector<Registration> registrations;
    std::set<std::pair<std::string, std::string>> taken;
    for (const Node& entry : file.itemsOf("registration")) {
        entry.allowKeys({"bank", "name", "set"});
        const RegistrationKey key{nameIn(entry, "bank"), nameIn(entry, "name")};
        const bool isNew = taken.emplace(key.bank, key.name).second;
        if (!isNew) {
            entry.fail(fmt::format("the bank '{}' has '{}' twice", key.bank, key.name));
        }
        registrations.push_back({key, readValues(entry.section("set"), base)});
    }
    return registrations;
}

void writeRegistrations(const std::vector<Registration>& registrations, Node& file) {
    Node list = Node::ofList();
    for (const Registration& registration : registrations) {
        Node& entry = list.children().emplace_back();
        entry.set("bank", Node::ofText(registration.key.bank));
        entry.set("name", Node::ofText(registration.key.name));
        Node& values = entry.table("set");
        for (const auto& [id, text] : registration.values) {
            values.set(id, Node::ofText(text));
        }
    }
    // Each registration now holds what it took from the base.
    file.remove("base");
    file.set("registration", std::move(list));
}

ControlTexts readWiring(const Node& file, const std::string& console) {
    return readValues(file.section("wiring").section(console));
}

void checkRegistrationsFile(const Node& file) {
    file.allowKeys({"format", "base", "registration", "wiring"});
    readRegistrations(file);
    for (const Node& console : file.entriesOf("wiring")) {
        readWiring(file, console.key);
    }
}

const std::vector<Registration>& suppliedRegistrations() {
    static const std::vector<Registration> supplied = [] {
        const BuiltInFolder folder{"set of registrations", ":/consoles/registrations"};
        std::vector<Registration> all;
        for (const std::string& name : folder.names()) {
            for (Registration& registration : readRegistrations(readToml(folder.locate(name)))) {
                registration.key.supplied = true;
                all.push_back(std::move(registration));
            }
        }
        return all;
    }();
    return supplied;
}

std::vector<Assignment> assignmentsFor(const ControlTexts& values, const ControlTable& controls, Words* refusals) {
    std::vector<Assignment> assignments;
    for (const auto& [id, text] : values) {
        try {
            const auto control = controls.find(id);
            if (const auto choice = control ? findWord(controls[*control].choices, text) : std::nullopt) {
                // A console with fewer of the choices takes its nearest, and so never keeps what came before.
                assignments.push_back({*control, controls[*control].fitted(static_cast<float>(*choice))});
            } else if (hasId(controls, id)) {
                std::ranges::copy(parseAssignment(controls, id, text), std::back_inserter(assignments));
            }
        } catch (const InputError& error) {
            if (refusals != nullptr) {
                refusals->emplace_back(error.what());
            }
        }
    }
    return assignments;
}

} // namespace halfmoon
