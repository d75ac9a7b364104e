#include "core/model/kept_fit.h"

#include "core/schema/codec.h"

namespace roundhouse {

const Schema& KeptLives::schema() {
  static const Schema declared = declare<KeptLives>({
      .fields = {field("name", &KeptLives::name, {}, {}), field("time", &KeptLives::time, {}, {}).from(0),
                 field("failed_by", &KeptLives::failedBy, {}, {}).from(0),
                 field("entry", &KeptLives::entry, {}, {}).from(0), field("count", &KeptLives::count, {}, {}).from(0),
                 field("mode", &KeptLives::mode, {}, {}).from(0), field("modes", &KeptLives::modes, {}, {})},
  });
  return declared;
}

const Schema& KeptFit::schema() {
  static const Schema declared = declare<KeptFit>({
      .fields = {field("id", &KeptFit::id, {}, {}).required(), field("shape", &KeptFit::shape, {}, {}).above(0),
                 field("confidence", &KeptFit::confidence, {}, {}).above(0).below(1),
                 field("failure_free", &KeptFit::failureFree, {}, {}), field("groups", &KeptFit::groups, {}, {})},
  });
  return declared;
}

}  // namespace roundhouse
