using System;
using System.ComponentModel;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;
using Base64Gen;

namespace Consumer
{
    internal static partial class Checks
    {
        private const string UserText = "user_01h455vb4pex5vsknk084sn02q";

        private static readonly UserId User = new UserId(new Guid("01890a5d-ac96-774b-bcce-b302099a8057"));

        private static void CheckIds()
        {
            Equal(UserText, User.ToString(), "an id's text");
            Equal(User, UserId.Parse(UserText), "reading an id");
            Equal(User, UserId.Parse(new ReadOnlySpan<byte>(Encoding.ASCII.GetBytes(UserText))), "reading an id's UTF-8");
            Equal("ORD-00YGJ06", new OrderId<string>(1000000).ToString(), "an integer id's text");
            Equal(-1L, OrderId<string>.Parse(new OrderId<string>(-1).ToString()).Value, "a negative id");
            Fails(DecodeErrorKind.InvalidPrefix, 0, () => UserId.Parse("ORD-00YGJ06"), "another type's id");
            Fails(DecodeErrorKind.Overflow, 5, () => UserId.Parse(UserText.Replace("_0", "_8")), "a number past 128 bits");

            byte[] oldText = Encoding.ASCII.GetBytes("c9a646d3-9c61-4cb7-bfcd-ee2522c8f633");
            Equal("00amyWGct0y_ze4lIsj2Mw", ShortId.Parse(new ReadOnlySpan<byte>(oldText)).ToString(), "a fallback and a ShortGuid");
            Fails(DecodeErrorKind.InvalidValue, 0, () => ShortId.Parse(new string('A', 22)), "zero");
            Fails(DecodeErrorKind.InvalidValue, 0, () => ShortId.Parse(new string('_', 21) + "w"), "a value that the constructor refuses");

            var converter = new Base64Gen.CompilerServices.IdTypeConverter(typeof(UserId));
            var attribute = (TypeConverterAttribute)Attribute.GetCustomAttribute(typeof(UserId), typeof(TypeConverterAttribute));
            Equal(true, attribute.ConverterTypeName.StartsWith(converter.GetType().FullName, StringComparison.Ordinal), "the attribute");
            Equal<object>(User, converter.ConvertFromInvariantString(UserText), "the type converter");

            long before = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();
            string made = UserId.New().Value.ToString("N");
            long time = Convert.ToInt64(made.Substring(0, 12), 16);
            Equal(true, time >= before && time <= DateTimeOffset.UtcNow.ToUnixTimeMilliseconds(), "a new id's time");
            Equal(true, made[12] == '7' && "89ab".IndexOf(made[16]) >= 0, "a new id's version and variant");

            // The high bit of each byte, which a signed comparison would put first.
            UserId[] ids = Enumerable.Range(0, 16).SelectMany(index => new[] { WithByte(index, 0x7F), WithByte(index, 0x80) }).ToArray();
            Equal(true, ids.OrderBy(id => id).SequenceEqual(ids.OrderBy(id => id.ToString(), StringComparer.Ordinal)), "the order of ids");
        }

        private static void CheckCodes()
        {
            string key = LicenceKey.New();
            Equal(true, LicenceKey.IsValid(key) && Regex.IsMatch(key, LicenceKey.Pattern), "a new code");
            Equal(false, key == LicenceKey.New(), "two new codes being the same");
            Equal("7Q4ZK-9M2XH-3TB8W-5RD8N", LicenceKey.Normalize("7q4zk9m2xh3tb8w5rd8n"), "a typed code");
            Fails(DecodeErrorKind.BadChecksum, 21, () => LicenceKey.Normalize("7Q4ZK-9M2XH-3TB8W-5RB8N"), "a slip");
        }

        private static UserId WithByte(int index, byte value)
        {
            byte[] bytes = new byte[16];
            bytes[index] = value;
            return new UserId(new Guid(bytes));
        }
    }
}
