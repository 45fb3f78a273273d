#pragma once

#include "src/voicing/sets/odf_reader.h"

// GrandOrgue's combinations. What a later file has for a kind of piston takes the place of what an earlier one had.
// What they name and the organ lacks is passed over. Everything here throws InputError.
namespace halfmoon {

/// From the definition itself, or from a .cmb file, which has the same keys.
void readIniCombinations(const IniFile& source, const IniFile& definition, OdfOrgan& odf);

/// A .cmb file, gzipped or not.
IniFile parseCmb(std::string_view bytes, const std::string& fileName);

/// The name of the organ that a .yaml file of combinations is for; nothing if it is another kind of file.
std::optional<std::string> organOfYaml(std::string_view bytes, const std::string& fileName);
void readYamlCombinations(std::string_view bytes, const std::string& fileName, const IniFile& definition,
                          OdfOrgan& odf);

} // namespace halfmoon
