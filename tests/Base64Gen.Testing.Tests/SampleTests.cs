using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing.Tests;

public partial class SampleTests
{
    private const string Crockford = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static IEnumerable<Type> Declared => [.. Zoo.Types, .. IdZoo.Names.Select(name => IdZoo.Get(name).Type)];

    [Fact]
    public void Samples_use_every_symbol_and_are_printable() => Assert.All(Declared, type =>
    {
        string[] lines = DeclarationLaws.Samples(type).Split('\n');
        string texts = string.Concat(lines.Select(line => line[(line.IndexOf("] [", StringComparison.Ordinal) + 3)..^1]));

        Assert.All(ReferenceSpec.Of(type).Symbols, symbol => Assert.Contains(symbol, texts));
        Assert.All(lines, line => Assert.Matches("^[ -~]+$", line));
    });

    /// <summary>Users have pinned theirs, so these values may never change. The hash covers every packing and kind of value.</summary>
    [Fact]
    public void Samples_never_change()
    {
        Type[] types =
        [
            typeof(Codecs.Base64Mime), typeof(Codecs.Base32), typeof(Codecs.Base58), typeof(Codecs.Base85), typeof(Zoo.Monero),
            typeof(IdZoo.UserId), typeof(IdZoo.OrderId), typeof(IdZoo.Scrambled32), typeof(Sound.Seat), typeof(IdZoo.MostlyPadding),
            typeof(IdZoo.NumberBytes), typeof(IdZoo.ApiKey), typeof(IdZoo.Account),
        ];
        byte[] all = Encoding.ASCII.GetBytes(string.Concat(types.Select(DeclarationLaws.Samples)));

        Assert.Equal("[100000] [100000]\n[223456] [223456]\n[556789] [556789]", DeclarationLaws.Samples(typeof(IdZoo.NumericPin)));
        Assert.Equal("A8A55ECE131F6CCA7A584D7F40BE06A3C82D9884700E673C0A08338AC79C7BDD", Convert.ToHexString(SHA256.HashData(all)));
    }

    [Fact]
    public void A_codes_samples_are_valid() => Assert.All(
        DeclarationLaws.Samples(typeof(IdZoo.Account)).Split('\n'),
        line => Assert.NotNull(IdZoo.Get(nameof(IdZoo.Account)).Reference.Read(line.Split(' ')[1][1..^1]).Written));

    [Theory]
    [InlineData("12345")]
    [InlineData("12345x")]
    [InlineData("012345")]
    public void A_code_is_written_only_for_a_body_that_it_can_have(string body)
    {
        Type format = typeof(IdZoo.NumericPin).GetNestedType("GeneratedAlphabet", BindingFlags.NonPublic);
        MethodInfo fromBody = typeof(CodeText<>).MakeGenericType(format).GetMethod(nameof(CodeText<>.FromBody));
        var write = fromBody.CreateDelegate<Func<ReadOnlySpan<byte>, string>>();

        Assert.Throws<ArgumentException>(() => write(Encoding.ASCII.GetBytes(body)));
    }

    [Fact]
    public void Every_edit_to_the_written_text_changes_them()
    {
        string[] samples = [.. typeof(Edits).GetNestedTypes().Select(DeclarationLaws.Samples)];

        Assert.Equal(samples.Length, samples.Distinct().Count());
    }

    [Fact]
    public void A_new_name_or_a_more_lenient_reader_does_not() =>
        Assert.Equal(DeclarationLaws.Samples(typeof(Edits.Id)), DeclarationLaws.Samples(typeof(Renamed)));

    [Alphabet(Crockford, IgnoreCase = true), EncodedId(NonZero = true)]
    private readonly partial record struct Renamed(Guid Value);

    /// <summary>Each differs in one edit from the first of its kind.</summary>
    private static partial class Edits
    {
        [Alphabet(Crockford)]
        public static partial class Plain;

        [Alphabet("0123456789ABCDEFGHJKMNPQRSTVWXZY")]
        public static partial class Swapped;

        [Alphabet(Crockford, LowFirst = true)]
        public static partial class LowFirst;

        [Alphabet(Crockford, Padding = PaddingRule.Required)]
        public static partial class Padded;

        [Alphabet(Crockford, LineLength = 1000)]
        public static partial class LongLines;

        [Alphabet(Crockford, BlockBytes = 40)]
        public static partial class LongBlocks;

        [Alphabet(Crockford, BlockBytes = 45)]
        public static partial class LongerBlocks;

        [Alphabet(Crockford), EncodedId]
        public readonly partial record struct Id(Guid Value);

        [Alphabet(Crockford), EncodedId(BigEndian = false)]
        public readonly partial record struct OtherOrder(Guid Value);

        [Alphabet(Crockford), EncodedId(Prefix = "a")]
        public readonly partial record struct Prefixed(Guid Value);

        [Alphabet(Crockford), EncodedId]
        public readonly partial record struct Number(long Value);

        [Alphabet(Crockford), EncodedId(MinLength = 2)]
        public readonly partial record struct Widened(long Value);

        [Alphabet(Crockford), RandomCode(8, CheckSymbols = 1)]
        public static partial class Code;

        [Alphabet(Crockford), RandomCode(8, CheckSymbols = 1, Check = CheckScheme.Iso7064)]
        public static partial class OtherCheck;

        [Alphabet(Crockford), RandomCode(8, CheckSymbols = 1, NoLeadingZero = true)]
        public static partial class NoLeadingZero;

        [Alphabet(Crockford), RandomCode(8, CheckSymbols = 1, GroupLength = 3)]
        public static partial class Grouped;
    }
}
