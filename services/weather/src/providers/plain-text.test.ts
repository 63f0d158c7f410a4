import t from 'tap';
import { plainText } from './plain-text.ts';

t.test('keeps only the words that a reader would see', async (t) => {
  t.equal(plainText('<a href="//x">Caf&eacute; &amp; Co</a><br>own\n work'), 'Café & Co own work');
  t.equal(
    plainText('<style>b{}</style><script>alert(1)</script><img src=x onerror=alert(1)>Studio'),
    'Studio',
  );
  t.equal(plainText('&lt;script&gt;'), 'script');
  t.equal(plainText('<p> </p>'), null);
});
