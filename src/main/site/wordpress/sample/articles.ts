// The words of the sample site: the journal of a community garden that does not exist.

export interface Article {
  title: string;
  status: string;
  /** From today. A draft has none. */
  days?: number;
  by: 'editor' | 'author' | 'contributor';
  category?: string;
  tags?: string[];
  /** Each later version adds the next paragraph, so there is a revision for each. */
  paragraphs: string[];
}

export const POSTS: Article[] = [
  {
    title: 'The gate is open',
    status: 'publish',
    days: -40,
    by: 'editor',
    category: 'News',
    tags: ['volunteering'],
    paragraphs: [
      'The old car park behind the library is a garden now. It has twelve raised beds, a shed and one very determined fig.',
      'Anyone may come in between dawn and dusk. Tools hang inside the shed door; please bring them back clean.',
      'Four beds are still free. Put your name on the board by the water butt if you would like one.',
    ],
  },
  {
    title: 'Compost without the smell',
    status: 'publish',
    days: -21,
    by: 'author',
    category: 'Guides',
    tags: ['compost', 'soil'],
    paragraphs: [
      'A heap that smells is too wet or too green. For each bucket of peelings, add two of torn cardboard or dry leaves.',
      'Turn it every other week. It should feel like a wrung-out sponge, and be warm in the middle.',
      'Keep out meat, dairy and the roots of bindweed, which survives nearly anything.',
    ],
  },
  {
    title: 'What we picked this month',
    status: 'publish',
    days: -6,
    by: 'author',
    category: 'News',
    tags: ['harvest'],
    paragraphs: [
      'The scales in the shed say nineteen kilos of potatoes, seven of beans and more chard than anyone asked for.',
      'A third of it went to the food bank, and the rest went home in bicycle baskets.',
    ],
  },
  {
    title: 'Seed swap at the shed',
    status: 'future',
    days: 3,
    by: 'editor',
    category: 'Events',
    tags: ['seeds'],
    paragraphs: [
      'Bring what you saved and take what you need. We have envelopes, pencils and a kettle.',
      'Write the variety and the year on each packet. Nothing to swap? Come anyway.',
    ],
  },
  {
    title: 'Pruning the apple trees',
    status: 'future',
    days: 9,
    by: 'author',
    category: 'Guides',
    tags: ['fruit'],
    paragraphs: [
      'Start with whatever is dead, damaged or crossing, then stand back and look before you cut again.',
      'Take no more than a fifth of the tree in one winter, or it will answer with a thicket of shoots.',
    ],
  },
  {
    title: 'A pond in half a barrel',
    status: 'pending',
    days: -2,
    by: 'contributor',
    category: 'Guides',
    tags: ['wildlife'],
    paragraphs: [
      'We sank half a barrel by the fence, filled it with rain and added a ramp of bricks. The first frog took nine days.',
      'Leave out fish, which eat everything that you hoped would move in.',
    ],
  },
  {
    title: 'In defence of slugs',
    status: 'pending',
    days: -1,
    by: 'contributor',
    category: 'News',
    tags: ['wildlife'],
    paragraphs: [
      'Most of them eat only what is already rotting. It is two or three kinds that give the rest a bad name, and a plank to hide under catches those.',
    ],
  },
  {
    title: 'Watering rota for the summer',
    status: 'draft',
    by: 'editor',
    category: 'Events',
    tags: ['volunteering'],
    paragraphs: [
      'We need two people each evening. It takes half an hour with both cans.',
      'Still to settle: who holds the spare key, and what happens in the holidays.',
    ],
  },
  {
    title: 'Five herbs for a shady corner',
    status: 'draft',
    by: 'author',
    category: 'Guides',
    paragraphs: [
      'Mint, chives, parsley, sorrel and chervil all manage on three hours of sun. Keep the mint in a pot.',
    ],
  },
  {
    title: 'Notes from the committee',
    status: 'private',
    days: -12,
    by: 'editor',
    category: 'News',
    paragraphs: [
      'The lease is renewed for three years. The shed roof will not last that long, and we have asked for two quotes.',
    ],
  },
  {
    title: 'Lost: one green glove',
    status: 'trash',
    days: -30,
    by: 'author',
    paragraphs: ['Left hand, last seen near the rhubarb.'],
  },
];

export const PAGES: Article[] = [
  {
    title: 'About the garden',
    status: 'publish',
    days: -45,
    by: 'editor',
    paragraphs: [
      'We are neighbours who grow food on a patch of borrowed ground.',
      'This site is sample content. Change whatever you like: the Site window can put it all back.',
    ],
  },
  {
    title: 'Visiting',
    status: 'publish',
    days: -44,
    by: 'editor',
    paragraphs: [
      'The gate is on the lane behind the library. The paths are level, and wide enough for a wheelchair.',
    ],
  },
  {
    title: 'School visits',
    status: 'pending',
    days: -3,
    by: 'author',
    paragraphs: [
      'Classes of up to thirty are welcome on weekday mornings. Everyone goes home with a bean in a pot.',
    ],
  },
  {
    title: 'Plot holders’ handbook',
    status: 'draft',
    by: 'editor',
    paragraphs: ['Keep your paths clear, share the water, and ask before you plant a tree.'],
  },
];

export const PATTERNS = [
  {
    title: 'Opening hours',
    status: 'publish',
    text: 'Open every day from dawn to dusk. The shed is staffed on Saturday mornings.',
  },
  {
    title: 'Come and help',
    status: 'publish',
    text: 'No experience is needed, and we have gloves in every size.',
  },
  {
    title: 'Frost warning',
    status: 'draft',
    text: 'Frost is forecast tonight. The fleece is on the top shelf.',
  },
];

/** On the first post. */
export const COMMENTS = [
  {
    author_name: 'A neighbour',
    status: 'approved',
    content: 'It looks so much better than the car park did.',
  },
  {
    author_name: 'A visitor',
    status: 'hold',
    content: 'May we bring the dog, if it stays on a lead?',
  },
  { author_name: 'A salesperson', status: 'spam', content: 'Plastic lawns at unbeatable prices!' },
];
