using System.Text;

namespace Base64Gen.Tests.Ids;

public class CheckSymbolTests
{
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

    /// <summary>The figure that docs/ids.md gives.</summary>
    [Theory]
    [InlineData(nameof(IdZoo.OrderId), 32)]
    [InlineData(nameof(IdZoo.ShortLastGroup), 36)]
    [InlineData(nameof(IdZoo.LicenceKey), 32 * 32)]
    public void About_one_wrong_symbol_in_radix_to_the_n_passes(string name, int range)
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
}
