using System.Text;

namespace Base64Gen.Tests.Ids;

public partial class CheckSymbolTests
{
    private const string Crockford = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private const int Pairs = 32 * 31;

    [Fact]
    public void The_CRC_is_that_of_System_IO_Hashing()
    {
        var random = new Random(1);
        for (int length = 0; length <= 300; length++)
        {
            byte[] data = new byte[length];
            random.NextBytes(data);
            uint expected = System.IO.Hashing.Crc32.HashToUInt32(data);

            Assert.Equal(expected, Base64Gen.Ids.Crc32.Of<byte>(data));
            Assert.Equal(expected, Base64Gen.Ids.Crc32.Of<char>(Encoding.Latin1.GetString(data)));
        }
    }

    [Fact]
    public void A_tokens_last_six_symbols_are_the_CRC_of_its_body_in_Base62()
    {
        string key = IdZoo.ApiKey.New();
        uint crc = System.IO.Hashing.Crc32.HashToUInt32(Encoding.ASCII.GetBytes(key["acme_".Length..^6]));

        Assert.Equal(Codecs.Base62.EncodeUInt64(crc).PadLeft(6, '0'), key[^6..]);
    }

    /// <summary>The table in docs/ids.md. Each count is out of the 992 ordered pairs of two different symbols.</summary>
    [Fact]
    public void The_slips_that_pass_are_those_that_the_manual_gives()
    {
        (int[] wrong, int[] swapped) = Passes(OneCheck.IsValid, length: 26, checks: 1);
        Assert.Equal((3, 31, 4), (Percent(wrong.Average()), Percent(wrong[4]), Percent(swapped.Max())));
        Assert.Equal(wrong[4], wrong.Max());

        (wrong, swapped) = Passes(IdZoo.LicenceKey.IsValid, length: 18, checks: 2);
        Assert.Equal(new int[18], wrong);
        Assert.Equal([.. new int[16], Pairs / 62], swapped);

        (wrong, swapped) = Passes(ThreeChecks.IsValid, length: 26, checks: 3);
        Assert.Equal(0, wrong.Sum() + swapped.Sum());
    }

    [Theory]
    [InlineData(nameof(IdZoo.OrderId), 32)]
    [InlineData(nameof(IdZoo.ShortLastGroup), 36)]
    [InlineData(nameof(IdZoo.LicenceKey), 32 * 32)]
    public void On_average_about_one_wrong_symbol_in_radix_to_the_n_passes(string name, int range)
    {
        LayoutSpecimen specimen = IdZoo.Get(name);
        string symbols = specimen.Reference.Symbols;
        Func<string, bool> isValid = name switch
        {
            nameof(IdZoo.OrderId) => text => IdZoo.OrderId.TryParse(text, out _),
            nameof(IdZoo.ShortLastGroup) => IdZoo.ShortLastGroup.IsValid,
            _ => IdZoo.LicenceKey.IsValid,
        };

        var random = new Random(2);
        bool[] passes =
        [
            .. from text in Enumerable.Range(0, 40).Select(_ => specimen.Reference.WriteAnyBody(random)).Where(isValid)
               from place in Enumerable.Range(0, text.Length).Skip(specimen.Reference.Prefix.Length)
               from symbol in symbols
               where symbols.Contains(text[place]) && symbol != text[place]
               select isValid(text.Remove(place, 1).Insert(place, symbol.ToString())),
        ];

        Assert.InRange(passes.Count(passed => passed), 0, 2 * passes.Length / range);
        Assert.True(passes.Length > 20 * range);
    }

    private static int Percent(double passes) => (int)Math.Round(100 * passes / Pairs);

    /// <summary>The slips that pass at each place. A CRC is linear, so with 32 symbols the rest of the body makes no difference.</summary>
    private static (int[] Wrong, int[] Swapped) Passes(Func<string, bool> isValid, int length, int checks)
    {
        int CountAt(int place, Func<char, char, (string Meant, string Typed)> slip) => Crockford
            .SelectMany(first => Crockford.Where(second => second != first).Select(second => slip(first, second)))
            .Count(each => isValid(Body(place, each.Typed) + CheckOf(Body(place, each.Meant))));

        string Body(int place, string symbols) => (new string('0', place) + symbols).PadRight(length, '0');

        string CheckOf(string body)
        {
            uint crc = System.IO.Hashing.Crc32.HashToUInt32(Encoding.ASCII.GetBytes(body));
            return Codecs.Base32Crockford.EncodeUInt64(crc).PadLeft(checks, '0')[^checks..];
        }

        Assert.True(isValid(Body(0, "") + CheckOf(Body(0, ""))));
        return (
            [.. Enumerable.Range(0, length).Select(place => CountAt(place, (a, b) => ($"{a}", $"{b}")))],
            [.. Enumerable.Range(0, length - 1).Select(place => CountAt(place, (a, b) => ($"{a}{b}", $"{b}{a}")))]);
    }

    [Alphabet(Preset.Base32Crockford), RandomCode(26, CheckSymbols = 1)]
    private static partial class OneCheck;

    [Alphabet(Preset.Base32Crockford), RandomCode(26, CheckSymbols = 3)]
    private static partial class ThreeChecks;
}
