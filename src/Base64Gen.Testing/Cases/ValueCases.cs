using System.Numerics;

namespace Base64Gen.Testing;

/// <summary>The values of an id, as numbers, without those that its constructor or <c>NonZero</c> refuses.</summary>
internal sealed class ValueCases
{
    private const int FewestValues = 20;
    private const int SpareValues = 100;
    private const int MostTriesForSpares = 10_000;

    /// <summary>Each refusal is an exception, which is slow.</summary>
    private const int TriesPerDraw = 4;

    private readonly DeclaredId _id;
    private readonly ValueKind _kind;
    private readonly BigInteger[] _offeredExtremes;
    private readonly BigInteger[] _spares;

    /// <exception cref="InvalidOperationException">The id accepts too few values.</exception>
    public ValueCases(DeclaredId id)
    {
        _id = id;
        _kind = id.Kind;
        BigInteger topBit = BigInteger.One << (_kind.Bits - 1);
        _offeredExtremes = [0, 1, -1, topBit - 1, topBit];
        BigInteger[] extremes = [.. Accepted(_offeredExtremes)];

        // The spares do not depend on a run's seed, so neither does the verdict that there are too few.
        var fixedRandom = new Random(0);
        IEnumerable<BigInteger> tries = Enumerable.Range(0, MostTriesForSpares).Select(_ => Candidate(fixedRandom));
        _spares = [.. Accepted(extremes.Concat(tries)).Take(SpareValues)];
        Law.Require(
            _spares.Length >= FewestValues,
            $"There are too few cases to try. The constructor of {id.Name} accepted {_spares.Length} of the values that were offered, "
            + $"and a law needs {FewestValues}");
        Extremes = extremes.Length > 0 ? extremes : [_spares.Min()];
    }

    /// <summary>Zero, one, all bits set, and the two values beside the sign bit. It is never empty.</summary>
    public IReadOnlyList<BigInteger> Extremes { get; }

    /// <summary>The extremes, the first integers with each count of digits and the last ones, and some ordinary values.</summary>
    public IEnumerable<BigInteger> First => Accepted([.. Extremes, .. DigitEdges(), .. _spares.TakeLast(10)]);

    public Cases<BigInteger> All => new(First, Draw, Shrink, _kind.Show);

    public BigInteger Draw(Random random)
    {
        IEnumerable<BigInteger> tries = Enumerable.Range(0, TriesPerDraw).Select(_ => Candidate(random));
        return Accepted(tries).FirstOrDefault(Gens.Pick(_spares, random));
    }

    /// <summary>Gives values nearer to zero: without the leading bits, with some bytes cleared, then by ever smaller steps.</summary>
    public IEnumerable<BigInteger> Shrink(BigInteger number)
    {
        BigInteger size = BigInteger.Abs(number);
        int bits = (int)size.GetBitLength();
        IEnumerable<BigInteger> tails = new[] { 0, bits / 2, bits - 1 }.Select(kept => size % (BigInteger.One << Math.Max(0, kept)));
        IEnumerable<BigInteger> holes = Gens.Simplify(_kind.ToBytes(size), simplest: (byte)0, group: 1)
            .Select(bytes => new BigInteger(bytes, isUnsigned: true, isBigEndian: true));
        IEnumerable<BigInteger> steps = Enumerable.Range(1, Math.Min(bits, 64)).Select(halvings => size - (size >> halvings));
        IEnumerable<BigInteger> smaller = tails.Concat(holes).Concat(steps).Where(each => each < size);
        return Accepted(smaller.Select(each => each * number.Sign));
    }

    public IEnumerable<BigInteger> Accepted(IEnumerable<BigInteger> numbers) => numbers.Select(_kind.Wrap).Distinct().Where(_id.Accepts);

    private IEnumerable<BigInteger> DigitEdges()
    {
        int radix = _id.Facts.Symbols.Length;
        BigInteger end = BigInteger.One << (_kind.IsInteger ? _kind.Bits : 8);
        for (BigInteger power = radix; power < end; power *= radix)
        {
            yield return power - 1;
            yield return power;
        }
    }

    private BigInteger Candidate(Random random)
    {
        byte[] bytes = Gens.Bytes(_kind.ByteLength, random);
        BigInteger ofAnySize = new BigInteger(bytes, isUnsigned: true) >> random.Next(_kind.Bits);
        return random.Next(10) switch
        {
            0 => Gens.Pick(_offeredExtremes, random),
            1 => -ofAnySize,
            < 5 => ofAnySize,
            < 8 when _kind.IsGuid => _kind.FromBytes(WithVersion(bytes, Gens.Pick([4, 7], random))),
            _ => _kind.FromBytes(bytes),
        };
    }

    /// <summary>Sets a UUID's version and variant, which a constructor may insist on.</summary>
    private static byte[] WithVersion(byte[] uuid, int version)
    {
        uuid[6] = (byte)((version << 4) | (uuid[6] & 0x0F));
        uuid[8] = (byte)(0x80 | (uuid[8] & 0x3F));
        return uuid;
    }
}
