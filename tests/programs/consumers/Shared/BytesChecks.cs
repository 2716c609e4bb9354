using System;
using System.Collections.Generic;
using Base64Gen;

namespace Consumer
{
    internal static partial class Checks
    {
        private static void CheckBytes()
        {
            const string KeyText = "yAnz5TF+lXXJte14tji3zlMNq+hd2rYUIgJBgB3fBmk=";
            var key = new PeerKey(Convert.FromBase64String(KeyText));
            Equal(KeyText, key.ToString(), "the text of bytes");
            Equal(KeyText, Convert.ToBase64String(PeerKey.Parse(KeyText).ToArray()), "reading bytes");
            Equal(true, new HashSet<PeerKey> { key }.Contains(PeerKey.Parse(KeyText)), "bytes in a set");
            Equal(true, key > default(PeerKey) && key != PeerKey.NewRandom(), "comparing bytes");
            Fails(DecodeErrorKind.InvalidLength, 4, () => PeerKey.Parse("AQ=="), "another number of bytes");

            EncodedIdInfo info = EncodedIdInfo.Of(typeof(Address<string>));
            Equal("a_1Ldp", info.FromValue(new byte[] { 0, 1, 2 }).ToString(), "bytes with a checksum");
            Equal("00-01-02", BitConverter.ToString((byte[])info.ToValue(info.Parse("a_1Ldp"))), "the value of bytes");
            Fails(DecodeErrorKind.BadChecksum, 2, () => Address<string>.Parse("a_1Ldq"), "a wrong checksum");
        }
    }
}
