<?xml version="1.0" encoding="utf-8"?>
<service>
  <short>Aqualife</short>
  <description>Links to up to 16 tanks on this computer, their broadcasts, and mDNS</description>
  <port protocol="tcp" port="24780-24795"/>
  <port protocol="udp" port="24780"/>
  <port protocol="udp" port="5353"/>
</service>
