Base64Gen.Testing.CodecLaws.Check(MyApp.Token.Instance);
System.Console.WriteLine("the installed codec keeps the laws");
