using System;
using Base64Gen;

namespace Consumer
{
    internal static class Program
    {
        /// <summary>The arguments are the versions of the library and of Base64Gen that should have been loaded.</summary>
        private static void Main(string[] args)
        {
            ExpectVersion(typeof(Texts), args[0]);
            ExpectVersion(typeof(Codec), args[1]);
            Texts.Write(Console.Out);
            Console.WriteLine(Mistyped.EncodeText("mistyped"));
        }

        private static void ExpectVersion(Type type, string version)
        {
            if (type.Assembly.GetName().Version.ToString(3) != version)
                throw new InvalidOperationException($"Expected version {version}, but loaded {type.Assembly}.");
        }
    }
}
