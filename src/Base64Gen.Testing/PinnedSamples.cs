using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Security.Cryptography;

namespace Base64Gen.Testing;

/// <summary>Writes <see cref="DeclarationLaws.Samples"/>.</summary>
/// <remarks>Users pin the result, so neither the inputs nor the layout may ever change. It shares no cases with the laws.</remarks>
internal static class PinnedSamples
{
    private const int Candidates = 512;
    private const int CodecCandidateBytes = 24;
    private const int MostEndings = 5;

    public static string Of(Declaration declaration)
    {
        (IEnumerable<Sample> required, IEnumerable<Sample> candidates) = declaration switch
        {
            DeclaredCodec codec => OfCodec(codec),
            DeclaredCode code => OfCode(code),
            _ => OfId((DeclaredId)declaration),
        };
        return string.Join('\n', Cover([.. required], [.. candidates], declaration.Facts).Select(Line));
    }

    /// <summary>The required inputs have leading zeros, the short endings, more than a block, and a line break.</summary>
    private static (IEnumerable<Sample>, IEnumerable<Sample>) OfCodec(DeclaredCodec codec)
    {
        Sample Encode(byte[] data) => new(Convert.ToHexString(data), codec.Codec.EncodeToString(data));

        AlphabetFacts facts = codec.Facts;
        int[] lengths = [.. Enumerable.Range(1, Math.Min(facts.GroupBytes, MostEndings)), Math.Max(facts.GroupBytes, facts.LineBytes) + 1];
        byte[][] required = [[0, 0, 0xFF], .. lengths.Select(length => Noise(0, length))];
        return (required.Select(Encode), Enumerable.Range(0, Candidates).Select(index => Encode(Noise(index, CodecCandidateBytes))));
    }

    /// <summary>The candidates have every size, for a constructor that accepts only some. The small ones end in every digit.</summary>
    private static (IEnumerable<Sample>, IEnumerable<Sample>) OfId(DeclaredId id)
    {
        ValueKind kind = id.Kind;
        string Input(BigInteger number) => kind.ToValue(number) switch
        {
            byte[] bytes => Convert.ToHexString(bytes),
            object value => string.Create(CultureInfo.InvariantCulture, $"{value}"),
        };

        IEnumerable<Sample> Write(IEnumerable<BigInteger> numbers) =>
            numbers.Select(kind.Wrap).Where(id.Accepts).Select(number => new Sample(Input(number), id.Write(number)));

        BigInteger Large(int index) => new(Noise(index, kind.ByteLength), isUnsigned: true, isBigEndian: true);
        IEnumerable<int> indexes = Enumerable.Range(0, Candidates);
        IEnumerable<BigInteger> candidates =
        [
            .. indexes.Select(Large),
            .. indexes.Select(index => Large(index) >> (index % kind.Bits)),
            .. indexes.Select(index => new BigInteger(index)),
        ];
        return (Write([1, Large(0)]), Write(candidates));
    }

    private static (IEnumerable<Sample>, IEnumerable<Sample>) OfCode(DeclaredCode code)
    {
        Sample Write(string body) => new(body, code.Write(body));

        IEnumerable<string> runs = Enumerable.Range(0, code.Facts.Symbols.Length).Select(start => code.Body(place => start + place));
        return ([Write(code.Body(_ => 0))], runs.Select(Write));
    }

    /// <summary>Adds the first candidate with the most unused symbols, for as long as one has any.</summary>
    private static List<Sample> Cover(List<Sample> chosen, Sample[] candidates, AlphabetFacts facts)
    {
        (Sample Sample, char[] Symbols)[] offers = [.. candidates.Select(each => (each, facts.SymbolsOf(each.Text).Distinct().ToArray()))];
        HashSet<char> unused = [.. facts.Symbols.Except(chosen.SelectMany(each => facts.SymbolsOf(each.Text)))];
        while (offers.Any(offer => offer.Symbols.Any(unused.Contains)))
        {
            (Sample best, char[] symbols) = offers.MaxBy(offer => offer.Symbols.Count(unused.Contains));
            chosen.Add(best);
            unused.ExceptWith(symbols);
        }

        Law.Require(chosen.Count > 0, "There are no samples, because the constructor refuses every value that was offered");
        return chosen;
    }

    /// <summary>Bytes that look random and are the same on every runtime: the SHA-256 of the index and a counter.</summary>
    private static byte[] Noise(int index, int length)
    {
        byte[] Block(int counter)
        {
            byte[] input = new byte[sizeof(long)];
            BinaryPrimitives.WriteInt64BigEndian(input, ((long)index << 32) | (uint)counter);
            return SHA256.HashData(input);
        }

        return [.. Enumerable.Range(0, length).SelectMany(Block).Take(length)];
    }

    /// <summary>The brackets keep an editor from trimming a space that is a symbol, and need no escape in a string literal.</summary>
    private static string Line(Sample sample)
    {
        static string Visible(char character) => character is < ' ' or > '~' ? $"<{(int)character:X2}>" : character.ToString();
        return $"[{sample.Input}] [{string.Concat(sample.Text.Select(Visible))}]";
    }

    private sealed record Sample(string Input, string Text);
}
