#pragma once

#include <nlohmann/json_fwd.hpp>

namespace geocut {

using Json = nlohmann::ordered_json;

}  // namespace geocut
