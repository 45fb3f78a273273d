#pragma once

#include "src/formats/text/input_error.h"

namespace halfmoon {

/// The line is understood, and a remote may not do that.
class Forbidden : public InputError {
public:
    using InputError::InputError;
};

/// The client has passed its RateLimit.
class TooFast : public InputError {
public:
    TooFast() : InputError("too many lines at once; wait a second") {}
};

} // namespace halfmoon
