using System.Numerics;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

namespace Base64Gen.Tests;

/// <summary>Declarations that nobody wrote, through the real generator and compiler, against the reference.</summary>
public class RandomDeclarationTests
{
    /// <summary>Compiling is slow, so one case has many declarations.</summary>
    [Property(Replay = "11,13", MaxTest = 1, QuietOnSuccess = true)]
    public Property Random_declarations_agree_with_the_reference()
    {
        Gen<string> declaration = Gen.Choose(0, int.MaxValue).Select(seed => RandomDeclaration.Next(new Random(seed)));
        return Prop.ForAll(declaration.ArrayOf(Cases.IsSampled ? 30 : 90).ToArbitrary(), declarations =>
        {
            foreach (Specimen specimen in Compile(declarations))
                CodecProperties.AgreesWithReference(specimen, cases: 40);
        });
    }

    /// <summary>Each radix has its own constants, and all ones make the encoder's estimates fall shortest.</summary>
    [Fact]
    public void Every_radix_converts_its_extremes()
    {
        IEnumerable<int> radixes = Cases.IsSampled ? [2, 13, 38, 50, 58, 64, 78, 79, 95] : Enumerable.Range(2, 94);
        foreach (Specimen specimen in Compile(radixes.Select(radix => RandomDeclaration.Literal(RandomDeclaration.Printable[..radix]) + ", Packing = Packing.Number")))
        {
            foreach (int length in Enumerable.Range(1, 30).Concat([32, 43, 63, 64, 65, 100, 384, 385]))
            {
                string highest = new((char)specimen.Codec.Alphabet.Symbols[specimen.Codec.Alphabet.Radix - 1], length), next = "!" + new string(' ', length);
                byte[][] extremes = [[.. Enumerable.Repeat(byte.MaxValue, length)], Specimen.RandomBytes(length), specimen.Reference.Decode(highest).Data, specimen.Reference.Decode(next).Data];
                Array.ForEach(extremes, specimen.CheckEncoding);
                specimen.CheckDecoding(highest);
            }
        }
    }

    /// <summary>Powers of two drop digits that span exactly the filling, and blocks of 7, 8 and 9 bytes meet the end of a word.</summary>
    [Fact]
    public void Truncation_holds_at_the_extremes_of_every_size_of_last_block()
    {
        (int Radix, int Bytes)[] shapes = [(2, 3), (16, 9), (10, 8), (95, 7), (85, 1), (64, 17)];
        if (!Cases.IsSampled)
            shapes = [.. shapes, (2, 64), (3, 5), (15, 2), (17, 4), (41, 2), (58, 8), (32, 16), (95, 64)];
        IEnumerable<string> declarations = shapes.Select(shape =>
            $"{RandomDeclaration.Literal(RandomDeclaration.Printable[..shape.Radix])}, Packing = Packing.Blocks, " +
            $"BlockBytes = {shape.Bytes}, TruncateLastBlock = true");
        foreach (Specimen specimen in Compile(declarations))
        {
            for (int length = 1; length <= specimen.Codec.Alphabet.GroupBytes; length++)
            {
                byte[][] extremes = [new byte[length], [.. Enumerable.Repeat(byte.MaxValue, length)], Specimen.RandomBytes(length)];
                foreach (byte[] data in extremes)
                {
                    string text = specimen.Codec.EncodeToString(data);
                    specimen.CheckEncoding(data);
                    Assert.Equal(data, specimen.Codec.DecodeFromChars(text));
                    specimen.CheckDecoding(text[..^1]);
                    specimen.CheckDecoding(text[..^1] + (char)(text[^1] + 1));
                    specimen.CheckDecoding(text[..^1] + (char)(text[^1] - 1));
                }
            }
        }
    }

    /// <summary>A power of the radix is where a number gains a digit, or a chunk passes a carry on.</summary>
    [Fact]
    public void Every_radix_converts_64_and_128_bits_around_its_powers()
    {
        IEnumerable<int> radixes = Cases.IsSampled ? [3, 8, 33, 57, 62, 63, 95] : Enumerable.Range(2, 94);
        IEnumerable<string> declarations = radixes.Select(radix =>
            $"{RandomDeclaration.Literal(RandomDeclaration.Printable[..radix])}, Packing = Packing.Blocks, BlockBytes = 16");
        foreach (Specimen specimen in Compile(declarations))
        {
            (int radix, int digits) = (specimen.Codec.Alphabet.Radix, specimen.Codec.Alphabet.GroupSymbols);
            IEnumerable<BigInteger> powers = Enumerable.Range(0, digits + 1).Select(exponent => BigInteger.Pow(radix, exponent));
            powers = powers.Concat(Enumerable.Range(0, 131).Select(exponent => BigInteger.One << exponent));
            foreach (BigInteger number in powers.SelectMany(power => new[] { power - 1, power }).Where(number => number < BigInteger.Pow(radix, digits)))
            {
                string text = string.Concat(Enumerable.Range(1, digits).Select(place => (char)(' ' + (int)(number / BigInteger.Pow(radix, digits - place) % radix))));
                specimen.CheckDecoding(text);
                if (number <= UInt128.MaxValue)
                    Assert.Equal(text, specimen.Codec.EncodeToString(specimen.Codec.DecodeFromChars(text)));
                if (number <= ulong.MaxValue)
                    Assert.Equal(text[..^1].TrimStart(' ') + text[^1], specimen.Codec.EncodeUInt64((ulong)number));
            }
        }
    }

    /// <summary>Each length of line is cut into vectors and lanes in its own way, and a skipped character anywhere ends the bet on them.</summary>
    [Fact]
    public void Lines_of_every_shape_are_written_and_read()
    {
        string[] presets = [nameof(Preset.Base64), nameof(Preset.Base32), nameof(Preset.Base16)];
        string[] separators = ["\n", "\r\n", "\r\n ", "\r\n\t  ", "\n         "];
        int[] lengths = Cases.IsSampled ? [24, 48, 72, 184] : [8, 16, 24, 32, 40, 48, 56, 64, 72, 88, 104, 120, 136, 248];
        IEnumerable<string> declarations =
            from preset in presets.Index()
            from length in lengths.Index()
            let separator = RandomDeclaration.Literal(separators[(preset.Index + length.Index) % separators.Length])
            select $"Preset.{preset.Item}, LineLength = {length.Item}, LineSeparator = {separator}";
        foreach (Specimen specimen in Compile(declarations).Where(specimen => Specimen.PathOf(specimen.Codec) == CodePath.Kernels))
        {
            int lineBytes = specimen.Codec.GetMaxDecodedLength(specimen.Codec.Alphabet.LineLength);
            for (int length = lineBytes - 1; length <= (4 * lineBytes) + 1; length++)
                specimen.CheckEncoding(Specimen.RandomBytes(length));

            string text = specimen.Reference.Encode(Specimen.RandomBytes((3 * lineBytes) + 1));
            for (int position = 0; position <= text.Length; position++)
            {
                specimen.CheckDecoding(text.Insert(position, "\n"));
                specimen.CheckDecoding(text[..position]);
                specimen.CheckDecoding(text[..position] + string.Concat(text[position..].Select(character => char.IsWhiteSpace(character) ? character : '\n')));
            }
        }
    }

    private static IEnumerable<Specimen> Compile(IEnumerable<string> declarations)
    {
        IEnumerable<string> types = declarations.Select((arguments, index) => $"[Alphabet({arguments})] public static partial class Random{index} {{ }}");
        foreach (Type type in Compiler.TypesOf(types))
        {
            var onKernels = new Specimen(type, CodePath.Kernels);
            yield return onKernels;
            if (onKernels.HasFirstCallCode)
                yield return new Specimen(type, CodePath.FirstCalls);
        }
    }
}
