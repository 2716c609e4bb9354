using System;
using Base64Gen;

namespace Consumer
{
    [Alphabet(Preset.Base64Url)]
    static partial class Token { }

    [Alphabet("23456789ABCDEFGHJKLMNPQRSTUVWXYZ", IgnoreCase = true, Ignore = "- ")]
    static partial class Coupon { }

    internal static partial class Checks
    {
        /// <summary>The README's example. On .NET Framework a string does not convert to a span.</summary>
        static partial void CheckThisConsumer()
        {
            string text = Token.EncodeToString(new byte[] { 0xFB, 0xFF, 0x01 });
            byte[] bytes = Token.DecodeFromChars(text);

            Span<byte> buffer = stackalloc byte[16];
            bool ok = Coupon.TryDecodeFromChars("abcd-efgh", buffer, out int written);

            Equal("-_8B", text, "the README's text");
            Equal("FBFF01", Expected.Hex(bytes), "the README's bytes");
            Equal(true, ok, "the README's coupon");
            Equal("ABCDEFGH", Coupon.EncodeToString(buffer.Slice(0, written)), "the README's coupon, written back");
        }
    }
}
