using System.Numerics;
using System.Security.Cryptography;
using System.Text;

namespace Base64Gen.TestKit;

/// <summary>Scrambling as the documentation defines it: Speck, with its key schedule run beside its rounds.</summary>
public sealed class ReferenceScrambler(byte[] secret, string purpose, int blockBits)
{
    private readonly int _wordBits = blockBits / 2;

    public BigInteger Encrypt(BigInteger block)
    {
        byte[] hash = HMACSHA256.HashData(secret, Encoding.UTF8.GetBytes(purpose));
        var key = new BigInteger(hash.AsSpan(0, 4 * _wordBits / 8), isUnsigned: true, isBigEndian: true);
        var waiting = new Queue<BigInteger>([Word(key, 1), Word(key, 2), Word(key, 3)]);
        BigInteger roundKey = Word(key, 0);
        (BigInteger x, BigInteger y) = (Word(block, 1), Word(block, 0));
        for (int round = 0; round < (blockBits == 64 ? 27 : 22); round++)
        {
            (x, y) = Round(x, y, roundKey);
            (BigInteger later, roundKey) = Round(waiting.Dequeue(), roundKey, round);
            waiting.Enqueue(later);
        }

        return (x << _wordBits) + y;
    }

    private (BigInteger X, BigInteger Y) Round(BigInteger x, BigInteger y, BigInteger key)
    {
        (int alpha, int beta) = blockBits == 64 ? (8, 3) : (7, 2);
        x = Word(RotateRight(x, alpha) + y, 0) ^ key;
        return (x, RotateRight(y, _wordBits - beta) ^ x);
    }

    private BigInteger RotateRight(BigInteger word, int count) => Word(((word << _wordBits) + word) >> count, 0);

    private BigInteger Word(BigInteger number, int index) => (number >> (index * _wordBits)) % (BigInteger.One << _wordBits);
}
