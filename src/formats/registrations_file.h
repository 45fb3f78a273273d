#pragma once

#include "src/formats/description/control_text.h"
#include "src/formats/text/node.h"

#include <map>

namespace halfmoon {

inline constexpr int kRegistrationsFormat = 1;
inline constexpr const char* kRegistrationsFileName = "registrations.toml";

/// Names one registration for good, whatever the language and whatever else is added or moved.
struct RegistrationKey {
    std::string bank;
    std::string name;
    bool supplied = false;

    bool operator==(const RegistrationKey&) const = default;
};

/// Ids with their values as people write them, so that they mean the same on every console.
using ControlTexts = std::map<std::string, std::string>;

struct Registration {
    RegistrationKey key;
    ControlTexts values;
};

/// The [[registration]] tables, each laid over the [base] of the file if it has one. Throws InputError.
std::vector<Registration> readRegistrations(const Node& file);
/// Replaces all of them.
void writeRegistrations(const std::vector<Registration>& registrations, Node& file);
/// The preset keys that the user has rewired on one console. Throws InputError.
ControlTexts readWiring(const Node& file, const std::string& console);
/// Throws InputError unless all of the file is in order.
void checkRegistrationsFile(const Node& file);

/// Those that are built in.
const std::vector<Registration>& suppliedRegistrations();

/// Leaves out what this console does not have. Values that it has a control for but cannot take go to `refusals`.
std::vector<Assignment> assignmentsFor(const ControlTexts& values, const ControlTable& controls,
                                       Words* refusals = nullptr);

} // namespace halfmoon
