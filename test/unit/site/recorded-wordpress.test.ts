// The cases of `npm run test:wordpress`, against the replies that it recorded.
import { testAgreement } from '../../wordpress/agreement';
import { emptyBuiltInSite } from '../../wordpress/built-in-target';
import { recorded, replay } from '../../wordpress/replay';

const replies = { ours: await replay(await emptyBuiltInSite()), theirs: recorded() };

testAgreement(() => replies);
